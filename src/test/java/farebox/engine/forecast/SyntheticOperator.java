package farebox.engine.forecast;

import farebox.engine.history.Event;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A coach line with known demand, whose sales tests and benchmarks learn from. By default it raises
 * its fares as a coach fills and in the last days, so that high prices go with high demand. Set the
 * fields, and then ask for a history. Days are counted from {@link #FIRST_DATE}, a Monday.
 */
public final class SyntheticOperator {
  public static final LocalDate FIRST_DATE = LocalDate.of(2025, 1, 6);
  public static final int HORIZON = 28;

  /** The fares of every journey, as multiples of its lowest. */
  public static final double[] STEPS = {1, 1.25, 1.55, 1.9, 2.35, 2.9, 3.6};

  public long seed = 1;
  public int services = 2;
  public int stops = 3;
  public int seats = 50;

  /** The customers of one departure at level 1, over all journeys, buyers or not. */
  public double customers = 100;

  public double[] weekdays = {1, 0.7, 0.7, 0.9, 1.5, 0.9, 1.3};

  /** By how many days each service's week lags that of the one before. */
  public int weekLag;

  /** By what share demand swings over the year. */
  public double season = 0.15;

  public double daySpread = 0.12;
  public double departureSpread = 0.2;
  public double pairShare;
  public double cancelledShare;

  /** Events with their true factors, which a history does not give away. */
  public final List<Event> events = new ArrayList<>();

  public Seller seller = this::loadRule;

  /** Names the step of the fare on sale, or −1 to close a journey. */
  @FunctionalInterface
  public interface Seller {
    int step(SyntheticDeparture departure, int journey, double daysLeft);
  }

  /** A journey between two stops. */
  public record Journey(int from, int to) {
    public double fare(int step) {
      return Math.round(100 * STEPS[step] * (4 + 4 * (to - from))) / 100.0;
    }
  }

  /** One step for each seventh of the seats sold, and at least one or two in the last days. */
  public int loadRule(SyntheticDeparture departure, int journey, double daysLeft) {
    int byLoad = STEPS.length * (seats - departure.seatsLeft(journey)) / seats;
    return Math.max(Math.min(byLoad, STEPS.length - 1), daysLeft <= 2 ? 2 : daysLeft <= 7 ? 1 : 0);
  }

  public List<Journey> journeys() {
    return IntStream.range(0, stops)
        .boxed()
        .flatMap(from -> IntStream.range(from + 1, stops).mapToObj(to -> new Journey(from, to)))
        .toList();
  }

  public static LocalDate date(int day) {
    return FIRST_DATE.plusDays(day);
  }

  /** When a service leaves, as a share of the day. */
  public static double departs(int service) {
    return (7 + 5 * service % 14) / 24.0;
  }

  /** The level of a day before its random factors. */
  public double calendar(int day) {
    double level = weekdays[day % 7] * (1 + season * Math.sin(2 * Math.PI * day / 365.25));
    int epochDay = LocalDays.day(date(day));
    for (Event event : events) {
      level *= event.firstDay() <= epochDay && epochDay <= event.lastDay() ? event.factor() : 1;
    }
    return level;
  }

  /** The true buyers of one journey at level 1, at a multiple of its lowest fare. */
  public double buyers(double multiple, double fromDaysBefore, double untilDaysBefore) {
    return customers
        / journeys().size()
        * Arrays.stream(SyntheticCustomers.values())
            .mapToDouble(kind -> kind.buyers(multiple, fromDaysBefore, untilDaysBefore))
            .sum();
  }

  public double elasticity(double multiple, double daysBefore) {
    double from = daysBefore + 0.01;
    return Math.log(buyers(multiple, from, daysBefore) / buyers(multiple * 1.01, from, daysBefore))
        / Math.log(1.01);
  }

  /** Sells one departure to its end. The same seed gives it the same customers under any seller. */
  public SyntheticDeparture sell(int day, int service) {
    return new SyntheticDeparture(this, day, service).sell(seller);
  }

  private void sellUntil(int today, Consumer<SyntheticDeparture> sink) {
    for (int day = 0; day <= today + HORIZON; day++) {
      for (int service = 0; service < services; service++) {
        sink.accept(sell(day, service));
      }
    }
  }

  /** What is known at the start of a day, with the departures that are then on sale. */
  public SalesHistory history(int today, boolean withOffers) {
    SalesHistory.Builder history = emptyHistory(today);
    sellUntil(today, departure -> departure.addTo(history, withOffers));
    return history.build();
  }

  /** A history that has the items, in the order of the network's products, and the events. */
  public SalesHistory.Builder emptyHistory(int today) {
    SalesHistory.Builder history = SalesHistory.builder(LocalDays.day(date(today)), Timing.TIME);
    int product = 0;
    for (int service = 0; service < services; service++) {
      for (Journey each : journeys()) {
        history.item(
            new Item(
                product(service, each),
                service(service),
                stop(each.from),
                stop(each.to),
                Cabin.STANDARD,
                product++));
      }
    }
    events.forEach(
        each ->
            history.event(
                new Event(each.name(), each.firstDay(), each.lastDay(), null, null, false)));
    return history;
  }

  /** Writes the sales of {@link #history} as an export, and returns the number of rows. */
  public long writeSales(Path file, int today) {
    long[] rows = {0};
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Reference,Booked at,Travel date,Service,From,To,Seats,Price,Cancelled at\n");
      sellUntil(today, departure -> rows[0] += departure.write(out, LocalDays.day(date(today))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows[0];
  }

  /** The network, with a forecast that says nothing. */
  public Scenario line() {
    List<Leg> legs = new ArrayList<>();
    List<Product> products = new ArrayList<>();
    for (int number = 0; number < services; number++) {
      String id = service(number);
      int minute = (int) Math.round(departs(number) * 1440);
      for (int leg = 0; leg < stops - 1; leg++) {
        legs.add(
            new Leg(
                id + ":" + leg,
                id,
                stop(leg),
                stop(leg + 1),
                new ClockTime(minute + 30 * leg),
                new ClockTime(minute + 30 * leg + 30),
                null,
                List.of(new Cabin(Cabin.STANDARD, seats, 0))));
      }
      for (Journey each : journeys()) {
        products.add(
            new Product(
                product(number, each),
                Cabin.STANDARD,
                new Route.Reserved(
                    IntStream.range(each.from, each.to).mapToObj(leg -> id + ":" + leg).toList()),
                new Pricing.Fares(IntStream.range(0, STEPS.length).mapToObj(each::fare).toList())));
      }
    }
    List<Service> all =
        IntStream.range(0, services).mapToObj(at -> new Service(service(at), null)).toList();
    return new Scenario(
        "Synthetic coaches",
        null,
        "EUR",
        new Network(all, legs, products, PriceRules.NONE),
        new Forecast(List.of(new Period(HORIZON, null)), Forecast.SINGLES, List.of()));
  }

  /** The same with one customer for each product, so that it is valid as a file. */
  public Scenario lineWithTokenForecast() {
    Scenario line = line();
    List<Segment> segments =
        line.network().products().stream()
            .map(
                product ->
                    new Segment(
                        product.id(),
                        List.of(1.0),
                        new Demand.Willingness(
                            product.id(),
                            List.of(product.pricing().lowest()),
                            List.of(List.of(1.0)))))
            .toList();
    return line.withForecast(line.forecast().withSegments(segments));
  }

  static String service(int service) {
    return "S" + (service + 1);
  }

  static String stop(int stop) {
    return "Stop " + (char) ('A' + stop);
  }

  private static String product(int service, Journey journey) {
    return service(service) + " " + (char) ('A' + journey.from) + (char) ('A' + journey.to);
  }
}
