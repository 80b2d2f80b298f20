package farebox.engine.example;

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
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A synthetic coach line: three services each way between four towns. Its demand follows the
 * weekday, the season and a few events, and has luck of its own for each day and each departure.
 */
public final class LakesideCoaches {

  public static final String NAME = "Lakeside Coaches (synthetic)";

  /** The days for which a date is on sale. */
  public static final int DAYS_ON_SALE = 42;

  /** What one run of a coach costs, in euros. */
  public static final int VEHICLE_COST = 380;

  private static final List<String> TOWNS = List.of("Alder", "Brook End", "Corran", "Dunmere");
  private static final int SEATS = 49;
  private static final int MINUTES_A_LEG = 45;
  private static final double[] FARE_STEPS = {1, 1.25, 1.5, 1.85, 2.3, 2.9};
  private static final List<Period> PERIODS =
      DoubleStream.of(DAYS_ON_SALE, 21, 10, 4, 1).mapToObj(days -> new Period(days, null)).toList();

  /** By period: its share of the customers, and how fast they drop out as the fare rises. */
  private static final double[] ARRIVALS = {0.16, 0.24, 0.27, 0.21, 0.12};

  private static final double[] ELASTICITY = {2.6, 2.2, 1.7, 1.1, 0.7};

  /** The customers of a usual departure, for a journey of one, two and three legs. */
  private static final double[] CUSTOMERS = {13, 13, 26};

  private static final double SEASONAL_SWING = 0.15;
  private static final int PEAK_DAY_OF_YEAR = 205;

  /** A service, with its demand from Monday to Sunday. */
  record Coach(String id, int hour, boolean outward, List<Double> week) {}

  static final List<Coach> COACHES =
      List.of(
          new Coach("L1", 7, true, List.of(1.3, 0.8, 0.8, 0.8, 1.0, 1.1, 0.5)),
          new Coach("L2", 8, false, List.of(1.4, 0.9, 0.8, 0.8, 0.9, 0.8, 0.5)),
          new Coach("L3", 12, true, List.of(0.6, 0.5, 0.5, 0.7, 1.3, 1.0, 0.8)),
          new Coach("L4", 13, false, List.of(0.7, 0.5, 0.5, 0.6, 0.9, 0.7, 1.5)),
          new Coach("L5", 17, true, List.of(0.8, 0.8, 0.9, 1.2, 2.1, 0.7, 1.0)),
          new Coach("L6", 18, false, List.of(0.7, 0.7, 0.7, 0.9, 1.2, 0.8, 2.1)));

  private LakesideCoaches() {}

  /** The network, with the forecast of a usual day. */
  public static Scenario scenario() {
    return scenario(COACHES, 1);
  }

  /** Some of the services, with their demand at a multiple of the usual. */
  static Scenario scenario(List<Coach> coaches, double level) {
    List<Leg> legs = new ArrayList<>();
    List<Product> products = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (Coach coach : coaches) {
      List<Leg> own = legsOf(coach);
      legs.addAll(own);
      for (int from = 0; from < own.size(); from++) {
        for (int to = from + 1; to <= own.size(); to++) {
          Product product = product(coach, own.subList(from, to));
          products.add(product);
          segments.add(segment(product.id(), fares(to - from), level * CUSTOMERS[to - from - 1]));
        }
      }
    }
    List<Service> services = coaches.stream().map(coach -> new Service(coach.id(), null)).toList();
    return new Scenario(
        NAME,
        "A coach line that does not exist. Farebox has simulated its sales under fares that step up with the load.",
        "EUR",
        new Network(services, legs, products, PriceRules.NONE),
        new Forecast(PERIODS, List.of(0.75, 0.25), segments));
  }

  /** A date's demand before its luck, as a multiple of the usual. */
  static double level(Coach coach, LocalDate date) {
    double season =
        1
            + SEASONAL_SWING
                * Math.cos(2 * Math.PI * (date.getDayOfYear() - PEAK_DAY_OF_YEAR) / 365.25);
    return coach.week().get(date.getDayOfWeek().getValue() - 1)
        * season
        * eventOn(date).map(Occasion::factor).orElse(1.0);
  }

  /** An event, with the effect that a forecast has to find. */
  record Occasion(String name, double factor) {}

  static Optional<Occasion> eventOn(LocalDate date) {
    if (date.getMonth() == Month.DECEMBER && List.of(22, 23, 27).contains(date.getDayOfMonth())) {
      return Optional.of(new Occasion("Christmas", 1.7));
    }
    boolean secondSaturday =
        date.getDayOfWeek() == DayOfWeek.SATURDAY && (date.getDayOfMonth() - 1) / 7 == 1;
    return secondSaturday ? Optional.of(new Occasion("Dunmere market", 1.6)) : Optional.empty();
  }

  private static List<Leg> legsOf(Coach coach) {
    int last = TOWNS.size() - 1;
    IntFunction<String> town = stop -> TOWNS.get(coach.outward() ? stop : last - stop);
    return IntStream.range(0, last)
        .mapToObj(
            leg ->
                new Leg(
                    coach.id() + ":" + (leg + 1),
                    coach.id(),
                    town.apply(leg),
                    town.apply(leg + 1),
                    new ClockTime(60 * coach.hour() + MINUTES_A_LEG * leg),
                    new ClockTime(60 * coach.hour() + MINUTES_A_LEG * (leg + 1)),
                    50.0,
                    List.of(new Cabin(Cabin.STANDARD, SEATS, 0))))
        .toList();
  }

  private static Product product(Coach coach, List<Leg> route) {
    return new Product(
        coach.id() + " " + route.get(0).from() + "-" + route.get(route.size() - 1).to(),
        Cabin.STANDARD,
        new Route.Reserved(route.stream().map(Leg::id).toList()),
        new Pricing.Fares(fares(route.size())));
  }

  private static List<Double> fares(int legs) {
    return DoubleStream.of(FARE_STEPS)
        .mapToObj(step -> (100 * Math.rint(step * (4 + 4 * legs)) - 10) / 100)
        .toList();
  }

  private static Segment segment(String product, List<Double> fares, double customers) {
    List<List<Double>> shares =
        DoubleStream.of(ELASTICITY)
            .mapToObj(
                elasticity ->
                    DoubleStream.of(FARE_STEPS)
                        .mapToObj(
                            step ->
                                Math.rint(1000 * Math.exp(-0.7 * elasticity * (step - 1))) / 1000)
                        .toList())
            .toList();
    return new Segment(
        product,
        DoubleStream.of(ARRIVALS)
            .mapToObj(share -> Math.rint(100 * share * customers) / 100)
            .toList(),
        new Demand.Willingness(product, fares, shares));
  }
}
