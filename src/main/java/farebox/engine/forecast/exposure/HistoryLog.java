package farebox.engine.forecast.exposure;

import farebox.engine.forecast.calendar.Almanac;
import farebox.engine.history.Event;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.live.Sale;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An operator's export as a log. Days are counted from its first travel day. */
public final class HistoryLog implements SalesLog {
  /** A log in which more offers than this repeat the last price is one of snapshots. */
  private static final double REPEATS = 0.3;

  /** So many bookings on the day of travel show when a service leaves. */
  private static final int TELLING_BOOKINGS = 20;

  private static final double INSTANT = 1e-6;

  private final SalesHistory history;
  private final @Nullable DatedNetwork networks;
  private final Sales sales;
  private final Assortment assortment;
  private final int[] productOfItem;
  private final HistorySpan span;
  private final Almanac almanac;
  private final RowsByDay saleRows;
  private final RowsByDay offerRows;
  private final double offersFrom;
  private final double[] departs;

  private final ProductLives lives;

  /** Takes a history with at least one sale. With a network, its products are the log's. */
  public HistoryLog(SalesHistory history, @Nullable DatedNetwork networks, List<Event> holidays) {
    this.history = history;
    this.networks = networks;
    Network network = networks == null ? null : networks.usual();
    sales = history.sales();
    assortment = network == null ? Assortment.of(history.items()) : Assortment.of(network);
    productOfItem =
        network == null
            ? IntStream.range(0, history.items().size()).toArray()
            : history.items().stream().mapToInt(Item::productIndex).toArray();
    departs = departureTimes(network);
    span =
        HistorySpan.of(
            history,
            row -> product(row) < 0 ? 0 : departs[assortment.product(product(row)).service()]);
    almanac = new Almanac(span.firstDay(), history.events(), holidays);
    saleRows = new RowsByDay(sales.size(), dayCount(), this::dayOfSale);
    Offers offers = history.offers();
    offerRows =
        new RowsByDay(
            sales.timing() == Timing.NONE ? 0 : offers.size(),
            dayCount(),
            row ->
                productOfItem[offers.item(row)] < 0 ? -1 : offers.travelDay(row) - span.firstDay());
    offersFrom =
        IntStream.range(0, offers.size()).mapToDouble(offers::seenAt).min().orElse(span.until());

    lives = new ProductLives(this);
  }

  private int dayOfSale(int row) {
    return product(row) >= 0 && sales.seats(row) > 0 && isPast(sales.bookedAt(row))
        ? sales.travelDay(row) - span.firstDay()
        : -1;
  }

  /** A date alone may stand for any time of its day, so it is not past at that day's midnight. */
  private boolean isPast(double stamp) {
    return sales.timing() == Timing.DATE ? stamp < history.asOf() : !(stamp > history.asOf());
  }

  /** By the timetable, or else by the latest booking on a day of travel, or else at midnight. */
  private double[] departureTimes(@Nullable Network network) {
    double[] latest = new double[assortment.services().size()];
    int[] counts = new int[latest.length];
    for (int row = 0; row < sales.size() && sales.timing() == Timing.TIME; row++) {
      double time = sales.bookedAt(row) - sales.travelDay(row);
      if (product(row) >= 0 && time > 0 && time < 1) {
        int service = assortment.product(product(row)).service();
        latest[service] = Math.max(latest[service], time);
        counts[service]++;
      }
    }
    double[] times = new double[latest.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    for (Leg leg : network == null ? List.<Leg>of() : network.legs()) {
      if (leg.departs() != null) {
        int service = assortment.services().indexOf(leg.service());
        times[service] = Math.min(times[service], leg.departs().minutes() / 1440.0);
      }
    }
    Arrays.setAll(
        times,
        at ->
            Double.isFinite(times[at])
                ? times[at]
                : counts[at] < TELLING_BOOKINGS ? 1 : latest[at]);
    return times;
  }

  public SalesHistory history() {
    return history;
  }

  public HistorySpan span() {
    return span;
  }

  public Almanac almanac() {
    return almanac;
  }

  /** The product of a row of the sales; negative if the network has none for it. */
  public int product(int row) {
    return productOfItem[sales.item(row)];
  }

  /** The same for one of the history's items. */
  public int productOfItem(int item) {
    return productOfItem[item];
  }

  /** Whether a row of the sales is known to have been cancelled. */
  public boolean isCancelled(int row) {
    return sales.isCancelled(row) && isPast(sales.cancelledAt(row));
  }

  /** The rows of the sales for a day. */
  public int[] saleRows(int day) {
    return saleRows.on(day);
  }

  @Override
  public Assortment assortment() {
    return assortment;
  }

  @Override
  public OfferLog offerLog() {
    Offers offers = history.offers();
    int rows = 0;
    int repeats = 0;
    double[] last = new double[assortment.products().size()];
    for (int day = 0; day < dayCount() && sales.timing() == Timing.TIME; day++) {
      Arrays.fill(last, Double.NaN);
      for (int row : offerRows.on(day)) {
        int product = productOfItem[offers.item(row)];
        repeats += offers.price(row) == last[product] ? 1 : 0;
        rows++;
        last[product] = offers.price(row);
      }
    }
    return repeats < REPEATS * rows ? OfferLog.CHANGES : OfferLog.SNAPSHOTS;
  }

  @Override
  public int dayCount() {
    return span.dayCount();
  }

  @Override
  public Day day(int day) {
    int midnight = span.firstDay() + day;
    Offers offers = history.offers();
    List<Offer> seen = new ArrayList<>();
    for (int row : offerRows.on(day)) {
      seen.add(
          new Offer(
              productOfItem[offers.item(row)], offers.seenAt(row) - midnight, offers.price(row)));
    }
    seen.sort(Comparator.comparingDouble(Offer::time));
    if (sales.timing() == Timing.NONE) {
      double until = day < span.today() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      return new Day(salesOn(day), seen, Double.NEGATIVE_INFINITY, until, 0);
    }
    return new Day(
        salesOn(day), seen, span.from() - midnight, span.until() - midnight, offersFrom - midnight);
  }

  private List<Sale> salesOn(int day) {
    int midnight = span.firstDay() + day;
    int[] rows = saleRows.on(day);
    double[] times = bookingTimes(rows, midnight);
    List<Sale> all = new ArrayList<>(rows.length);
    for (int at = 0; at < rows.length; at++) {
      int row = rows[at];
      all.add(new Sale(product(row), times[at], sales.price(row), sales.seats(row)));
      if (isCancelled(row)) {
        double cancelled = sales.cancelledAt(row) - midnight;
        double time = cancelled > times[at] ? cancelled : times[at];
        all.add(new Sale(product(row), time, Double.NaN, -sales.seats(row)));
      }
    }
    all.sort(Comparator.comparingDouble(Sale::time));
    return all;
  }

  /** Bookings that have only a date are spread evenly over it, in the export's order. */
  private double[] bookingTimes(int[] rows, int midnight) {
    int[] total = new int[sales.timing() == Timing.DATE ? span.horizon() + 1 : 0];
    for (int at = 0; at < rows.length && total.length > 0; at++) {
      total[daysAhead(rows[at])]++;
    }
    int[] placed = new int[total.length];
    double[] times = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      double closes = departs[assortment.product(product(rows[at])).service()] - INSTANT;
      double time =
          sales.timing() == Timing.NONE ? closes - 0.5 : sales.bookedAt(rows[at]) - midnight;
      if (total.length > 0) {
        int ahead = daysAhead(rows[at]);
        double length = Math.min(1, Math.min(closes, span.until() - midnight) - time);
        time += Math.max(0, length) * (placed[ahead]++ + 0.5) / total[ahead];
      }
      times[at] = Math.min(time, closes);
    }
    return times;
  }

  private int daysAhead(int row) {
    return (int) Math.max(0, Math.min(span.horizon(), sales.travelDay(row) - sales.bookedAt(row)));
  }

  @Override
  public List<Integer> seats(int day) {
    return networks == null
        ? assortment.seats()
        : Assortment.seatsOf(networks.byDate().apply(LocalDays.date(span.firstDay() + day)));
  }

  @Override
  public double departs(int service) {
    return departs[service];
  }

  @Override
  public boolean counts(int product, int day) {
    return isForSale(product, day)
        && almanac.isFitted(day, assortment.services().get(assortment.product(product).service()));
  }

  /** Whether a day lies within the stretch in which a product has been selling. */
  public boolean isForSale(int product, int day) {
    return lives.includes(product, day);
  }

  @Override
  public int weekday(int day) {
    return almanac.weekday(day);
  }
}
