package farebox.engine.forecast;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.forecast.BookingHistory.Booking;
import farebox.engine.forecast.BookingHistory.Offer;
import farebox.engine.forecast.BookingHistory.PastDeparture;
import farebox.engine.model.InvalidInputException;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes a simulated departure down as a sales system would: the bookings and each change of price,
 * but nobody who left without buying.
 *
 * <p>A control does not announce its changes, so prices are read at each request and sale, and on a
 * grid of times in between. A change is dated midway between the two moments that enclose it.
 */
public final class HistoryRecorder implements Observer {
  public static final int USUAL_DEPARTURES = 200;

  private static final int LOOKS_PER_CUSTOMER = 2;
  private static final int MAX_PRICES_READ = 100_000;

  /** Times are written to a tenth of a second. */
  private static final double TICKS_A_DAY = 1e6;

  private final CompiledScenario scenario;
  private final double looksPerCustomer;
  private final double[] published;
  private final List<Booking> bookings = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private double lastMoment;
  private int period;
  private int step;

  private HistoryRecorder(CompiledScenario scenario) {
    this.scenario = scenario;
    published = new double[scenario.supply().productCount()];
    Arrays.fill(published, Control.CLOSED);
    looksPerCustomer =
        Math.min(
            LOOKS_PER_CUSTOMER,
            MAX_PRICES_READ / (1 + scenario.expectedCustomers() * published.length));
    lastMoment = scenario.horizon().length();
  }

  /** The first replications of a run with these conditions and this seed, as a history. */
  public static BookingHistory simulate(
      CompiledScenario scenario,
      ControlSource plan,
      Conditions conditions,
      long seed,
      int departures,
      Workers workers,
      Progress progress) {
    if (departures < 1 || departures > Limits.REPLICATIONS) {
      throw new InvalidInputException(
          "departures",
          departures + " is out of range.",
          "Give 1 to " + NumberText.plain(Limits.REPLICATIONS) + ".");
    }
    PastDeparture[] played = new PastDeparture[departures];
    var rows = new AtomicLong();
    var simulator = new Simulator(scenario, conditions, seed);
    workers.forEach(
        departures,
        number -> {
          progress.report((double) number / departures);
          var recorder = new HistoryRecorder(scenario);
          simulator.play(plan, number, recorder, () -> requireRoom(rows.get() + recorder.rows()));
          requireRoom(rows.addAndGet(recorder.rows()));
          played[number] =
              new PastDeparture(
                  BookingHistory.SYNTHETIC + " " + (number + 1),
                  recorder.bookings,
                  recorder.offers);
        });
    return new BookingHistory(List.of(played));
  }

  private static void requireRoom(long rows) {
    if (rows > Limits.SIMULATED_HISTORY_ROWS) {
      throw new InvalidInputException(
          "departures",
          "The history would have more than "
              + NumberText.count(Limits.SIMULATED_HISTORY_ROWS, "row")
              + ".",
          "Ask for fewer departures, or for a policy that changes its prices less often.");
    }
  }

  private int rows() {
    return bookings.size() + offers.size();
  }

  @Override
  public double nextLook() {
    Horizon horizon = scenario.horizon();
    return period == horizon.periodCount()
        ? Control.NEVER
        : horizon.start(period) - horizon.days(period) * step / steps();
  }

  private int steps() {
    return 1 + (int) (looksPerCustomer * scenario.demand().arrivals(period));
  }

  @Override
  public void look(SalesDesk desk) {
    double now = desk.sales().daysLeft();
    double since = step == 0 ? now : (lastMoment + now) / 2;
    for (int product = 0; product < published.length; product++) {
      publish(product, since, desk);
    }
    lastMoment = now;
    if (++step == steps()) {
      period++;
      step = 0;
    }
  }

  @Override
  public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
    double now = desk.sales().daysLeft();
    for (int product : segment.products()) {
      publish(product, (lastMoment + now) / 2, desk);
    }
    lastMoment = now;
  }

  /** A party that is quoted seat by seat is one booking for as long as the price holds. */
  @Override
  public void sold(int product, int seats, double price, SalesDesk desk) {
    lastMoment = desk.sales().daysLeft();
    var booking = new Booking(product, written(lastMoment), price, seats);
    Booking last = bookings.isEmpty() ? null : bookings.get(bookings.size() - 1);
    if (last != null
        && last.seats() * seats > 0
        && booking.equals(new Booking(last.product(), last.daysBefore(), last.price(), seats))) {
      bookings.set(
          bookings.size() - 1,
          new Booking(product, last.daysBefore(), price, last.seats() + seats));
    } else {
      bookings.add(booking);
    }
    for (int resource : scenario.supply().resourcesOf(product)) {
      for (int neighbour : scenario.supply().productsOn(resource)) {
        publish(neighbour, lastMoment, desk);
      }
    }
  }

  @Override
  public void returned(int product, int seats, double price, SalesDesk desk) {
    sold(product, -seats, price, desk);
  }

  private void publish(int product, double since, SalesDesk desk) {
    double price = desk.price(product, 1);
    if (price != published[product]) {
      published[product] = price;
      offers.add(new Offer(product, written(since), price));
    }
  }

  private static double written(double days) {
    return Math.rint(days * TICKS_A_DAY) / TICKS_A_DAY;
  }
}
