package farebox.engine.forecast.pickup;

import farebox.engine.forecast.calendar.Almanac;
import farebox.engine.forecast.calendar.LevelCalendar;
import farebox.engine.forecast.exposure.Assortment;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.exposure.ServiceDays;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.history.Timing;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forecast of final seats, as it stands on one morning. One thread uses it at a time. */
public final class PickupModel {
  /** The most mornings of pools that are replayed, and the furthest back. */
  private static final int MAX_REPLAYS = 4000;

  private static final int MAX_DAYS_BACK = 730;

  /** The days that a pool must have seen before its mornings are worth replaying. */
  private static final int WARM_DAYS = 14;

  /** How many neighbouring days, and how many pools, miss so alike that they count as one. */
  private static final double DAYS_ALIKE = 2;

  private static final double MAX_INDEPENDENT_POOLS = 4;

  private final Morning morning;
  private final ServiceDays serviceDays;
  private final Pools pools;
  private final List<Predictors> predictors = new ArrayList<>();
  private final List<Blend> blends = new ArrayList<>();

  /** Fits the forecast of the days up to a lead, from what the log held on one of its days. */
  public PickupModel(
      HistoryLog log,
      Almanac almanac,
      ServiceDays serviceDays,
      int day,
      int maxLead,
      Progress progress) {
    this.serviceDays = serviceDays;
    morning = new Morning(log, day);
    pools = new Pools(morning);
    List<BookingCurves> curves = BookingCurves.of(morning, pools);
    List<BitSet> counted = IntStream.range(0, pools.count()).mapToObj(this::countedDays).toList();
    var calendar =
        new LevelCalendar(
            almanac,
            IntStream.range(0, pools.count())
                .mapToObj(pool -> series(pool, curves.get(pool), counted.get(pool)))
                .toList(),
            progress.part(0, 0.5));
    List<List<Blend.Case>> cases =
        Stream.<List<Blend.Case>>generate(ArrayList::new).limit(Leads.range(maxLead) + 1).toList();
    for (int pool = 0; pool < pools.count(); pool++) {
      progress.report(0.5 + 0.5 * pool / pools.count());
      predictors.add(
          new Predictors(
              curves.get(pool), calendar, pool, counted.get(pool)::get, morning.first()));
      replay(pool, curves.get(pool), counted.get(pool), cases);
    }
    double[] prior =
        morning.sales().timing() == Timing.NONE ? Predictors.PRIOR_FOR_TOTALS : Predictors.PRIOR;
    for (int range = 0; range < cases.size(); range++) {
      double days = Math.max(0, Math.min(MAX_DAYS_BACK, day - WARM_DAYS - Leads.start(range)));
      double independent = days / DAYS_ALIKE * Math.min(pools.count(), MAX_INDEPENDENT_POOLS);
      List<Blend.Case> some = cases.get(range);
      blends.add(new Blend(some, Math.min(independent, some.size()), prior, pools.dispersion()));
    }
  }

  private String serviceName(int pool) {
    return morning.log().assortment().services().get(pools.service(pool));
  }

  private BitSet countedDays(int pool) {
    HistoryLog log = morning.log();
    int[] products =
        IntStream.range(0, log.assortment().products().size())
            .filter(product -> pools.of(product) == pool)
            .toArray();
    var days = new BitSet();
    for (int day = 0; day < log.dayCount(); day++) {
      int each = day;
      days.set(
          day,
          serviceDays.runs(pools.service(pool), day)
              && Arrays.stream(products).anyMatch(product -> log.counts(product, each)));
    }
    return days;
  }

  /** Each past day's seats, exposed for as much of the booking curve as the export covers. */
  private LevelCalendar.Series series(int pool, BookingCurves curves, BitSet counted) {
    double[] counts = new double[morning.day()];
    double[] exposures = new double[counts.length];
    for (int day = 0; day < counts.length; day++) {
      int covered = Math.min(curves.slots() - 1, day - morning.first());
      if (counted.get(day) && covered >= 0) {
        counts[day] = curves.pickup(day, covered) / pools.dispersion();
        exposures[day] = curves.shareToCome(covered) / pools.dispersion();
      }
    }
    return new LevelCalendar.Series(serviceName(pool), counts, exposures);
  }

  /** Takes from each replayed morning one lead of each range, a different one each time. */
  private void replay(
      int pool, BookingCurves curves, BitSet counted, List<List<Blend.Case>> cases) {
    int from = Math.max(counted.nextSetBit(0), morning.first()) + WARM_DAYS;
    int apart = Math.min(MAX_DAYS_BACK, morning.day()) * pools.count() / MAX_REPLAYS + 1;
    int step = apart % 7 == 0 ? apart + 1 : apart;
    int turn = pool;
    for (int past = Math.max(from, morning.day() - MAX_DAYS_BACK) + pool % step;
        past < morning.day();
        past += step) {
      predictors.get(pool).advanceTo(past);
      turn++;
      for (int range = 0; range < cases.size(); range++) {
        int lead = Leads.start(range) + turn % Leads.width(range);
        if (past + lead < morning.day() && counted.get(past + lead)) {
          cases
              .get(range)
              .add(new Blend.Case(predictors.get(pool).at(lead), curves.outcome(past + lead)));
        }
      }
    }
    predictors.get(pool).advanceTo(morning.day());
  }

  /** Each product's seats on the morning's day or a later one. */
  public List<SeatForecast> forecast(int day) {
    HistoryLog log = morning.log();
    int lead = day - morning.day();
    int[] booked = new int[log.assortment().products().size()];
    for (int row : log.saleRows(day)) {
      booked[log.product(row)] += morning.isBooked(row) ? morning.sales().seats(row) : 0;
    }
    List<double[]> known = predictors.stream().map(each -> each.at(lead)).toList();
    List<SeatForecast> forecasts = new ArrayList<>();
    for (int product = 0; product < booked.length; product++) {
      int pool = pools.of(product);
      boolean open =
          serviceDays.runs(pools.service(pool), day) && !hasLeft(pools.service(pool), day);
      forecasts.add(
          open
              ? share(product, lead, booked[product], known.get(pool))
              : new SeatForecast(
                  booked[product], booked[product], booked[product], booked[product]));
    }
    return SeatLimits.apply(log.assortment(), log.seats(day), forecasts);
  }

  /** Without a timetable it is not known when a day's sales end. */
  private boolean hasLeft(int service, int day) {
    HistoryLog log = morning.log();
    return day == morning.day()
        && !log.assortment().seats().contains(Assortment.UNLIMITED)
        && log.span().until() % 1 > log.departs(service);
  }

  /** A product's part of its pool's forecast, which is less sure for being a part. */
  private SeatForecast share(int product, int lead, int booked, double[] known) {
    Blend blend = blends.get(Math.min(blends.size() - 1, Leads.range(lead)));
    double survival = predictors.get(pools.of(product)).survival(lead);
    double least = survival == 1 ? booked : 0;
    double pickup = blend.expected(known) - known[0];
    double share = pools.share(product, lead);
    // Without booking times, the pickup is the whole day's sales.
    double kept = morning.sales().timing() == Timing.NONE ? 0 : booked * survival;
    double expected = Math.max(least, kept + share * pickup);
    double chance =
        PriceResponse.BAND
            * Math.sqrt(pools.dispersion() * (Math.abs(pickup) + known[1]) * share * (1 - share));
    return new SeatForecast(
        booked,
        expected,
        Math.max(least, expected - Math.hypot(share * blend.below(known), chance)),
        expected + Math.hypot(share * blend.above(known), chance));
  }
}
