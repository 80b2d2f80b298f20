package farebox.engine.forecast;

import farebox.engine.forecast.SeasonReport.BookingCurve;
import farebox.engine.forecast.SeasonReport.CurvePoint;
import farebox.engine.forecast.SeasonReport.PeriodResponse;
import farebox.engine.forecast.exposure.Bins;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.forecast.pickup.Backtest;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.history.LocalDays;
import farebox.engine.model.Fault;
import farebox.engine.model.Period;
import farebox.engine.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a {@link SeasonReport}. */
final class SeasonReporter {
  private static final int MAX_CURVES = 8;
  private static final double RARELY_TRIED = 0.01;

  /** The response is given at this many prices, from half the usual one to twice it. */
  private static final int PRICE_POINTS = 17;

  private final SeasonFit fit;
  private final HistoryLog log;
  private final Exposure exposure;
  private final PriceResponse response;

  SeasonReporter(SeasonFit fit) {
    this.fit = fit;
    log = fit.log();
    exposure = fit.exposure();
    response = fit.response();
  }

  SeasonReport report(List<Fault> notes, boolean withBacktest, Progress progress) {
    var calendar = new CalendarReporter(fit);
    return new SeasonReport(
        summary(),
        calendar.week(),
        calendar.year(),
        calendar.levels(),
        calendar.events(),
        curves(),
        response(),
        withBacktest ? Backtest.run(log, fit.serviceDays(), progress).orElse(null) : null,
        notes);
  }

  private SeasonReport.Summary summary() {
    double seats = exposure.departures().stream().mapToDouble(ObservedDeparture::seats).sum();
    int parties = exposure.departures().stream().mapToInt(ObservedDeparture::saleCount).sum();
    return new SeasonReport.Summary(
        LocalDate.ofEpochDay(log.span().firstDay()),
        LocalDays.date(log.history().asOf()),
        log.assortment().services().size(),
        exposure.productCount(),
        exposure.departures().size(),
        seats,
        exposure.dispersion() == 1 ? 1 : seats / parties,
        fit.cancelledShare(),
        log.history().offers().size() > 0,
        fit.levels().on(log.dayCount()).stream()
            .mapToDouble(level -> level.before().spread())
            .average()
            .orElse(0));
  }

  private List<BookingCurve> curves() {
    if (exposure.bins().count() == 1) {
      return List.of();
    }
    List<Integer> sold =
        IntStream.range(0, exposure.productCount())
            .filter(product -> exposure.sold(product) > 0)
            .boxed()
            .toList();
    Map<String, List<Integer>> journeys =
        sold.stream()
            .collect(
                Collectors.groupingBy(
                    product -> log.assortment().product(product).journey(),
                    TreeMap::new,
                    Collectors.toList()));
    Stream<BookingCurve> busiest =
        journeys.entrySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    journey -> -journey.getValue().stream().mapToDouble(exposure::sold).sum()))
            .limit(journeys.size() > 1 ? MAX_CURVES : 0)
            .map(journey -> curve(journey.getKey(), journey.getValue()));
    return Stream.concat(Stream.of(curve("All", sold)), busiest).toList();
  }

  /** Sales count by the day on sale, since the departures still on sale have only early ones. */
  private BookingCurve curve(String name, List<Integer> products) {
    Bins bins = exposure.bins();
    double[] sold = new double[bins.count() + 1];
    double[] demand = new double[sold.length];
    int middle = bins.count() / 2;
    for (int bin = 0; bin < bins.count(); bin++) {
      for (int product : products) {
        for (int row = exposure.firstRow(product); row < exposure.firstRow(product + 1); row++) {
          sold[bin + 1] += exposure.sold(row, bin) / daysReaching(bins.end(bin));
        }
        demand[bin + 1] +=
            response.seats(
                product, response.usualPrice(product, middle), bins.start(bin), bins.end(bin));
      }
    }
    Arrays.parallelPrefix(sold, Double::sum);
    Arrays.parallelPrefix(demand, Double::sum);
    int last = bins.count();
    return new BookingCurve(
        name,
        IntStream.rangeClosed(0, last)
            .mapToObj(
                at ->
                    new CurvePoint(
                        bins.start(at), sold[at] / sold[last], demand[at] / demand[last]))
            .toList());
  }

  /** The travel days of which the export holds the bookings made so long before. */
  private double daysReaching(double daysBefore) {
    double first = Math.max(log.span().firstDay(), log.span().from() + daysBefore);
    return Math.max(1, log.span().until() + daysBefore - first);
  }

  private SeasonReport.Response response() {
    List<Period> periods = DatedScenarios.periods(exposure.bins());
    List<PeriodResponse> responses = new ArrayList<>();
    for (int at = 0; at < periods.size(); at++) {
      double end = at + 1 < periods.size() ? periods.get(at + 1).daysBefore() : 0;
      responses.add(response(periods.get(at).daysBefore(), end));
    }
    return new SeasonReport.Response(
        fit.settings().elasticities() != null, response.fromData(), responses);
  }

  private PeriodResponse response(double from, double until) {
    int bin = exposure.bins().at((from + until) / 2);
    NavigableMap<Double, Double> days = new TreeMap<>();
    for (int product = 0; product < exposure.productCount(); product++) {
      for (Exposure.Tried fare : exposure.tried(product, from, until)) {
        days.merge(fare.price() / response.usualPrice(product, bin), fare.days(), Double::sum);
      }
    }
    return new PeriodResponse(
        from,
        response.elasticity(bin),
        firstOftenTried(days),
        firstOftenTried(days.descendingMap()),
        IntStream.range(0, PRICE_POINTS)
            .mapToObj(at -> response.share(bin, Math.pow(2, 2.0 * at / (PRICE_POINTS - 1) - 1)))
            .toList());
  }

  private static double firstOftenTried(Map<Double, Double> days) {
    double rare = RARELY_TRIED * days.values().stream().mapToDouble(each -> each).sum();
    for (Map.Entry<Double, Double> entry : days.entrySet()) {
      rare -= entry.getValue();
      if (rare < 0) {
        return entry.getKey();
      }
    }
    return 1;
  }
}
