package farebox.format.workbook;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.Cancellations;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.NoShows;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import farebox.engine.validation.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Random valid scenarios that use every field, with the texts and numbers that tables mangle. */
final class AwkwardScenarios {

  private static final List<String> PIECES =
      List.of(
          "=", "+", "-", "@", "'", "\"", ",", ";", "|", "\t", "\n", "\r", " ", "\u00a0", "#", "007",
          "1-2", "1,234", "1e5", "TRUE", "<&>", "_x000D_", "\\", "$1", "é", "東京", "🚆", "Leg",
          "sep=");

  private final Random random;
  private final Set<String> used = new HashSet<>();
  private final List<String> cabins;
  private final int periods;
  private final List<Rival> rivals;

  private AwkwardScenarios(long seed) {
    random = new Random(seed);
    cabins = several(2, i -> name()).stream().sorted().toList();
    periods = 1 + random.nextInt(4);
    rivals =
        random.nextBoolean()
            ? List.of()
            : several(2, i -> new Rival(name(), new ByPeriod(numbers(oneOrAll()))));
  }

  static Scenario draw(long seed) {
    return Validation.require(new AwkwardScenarios(seed).scenario());
  }

  private Scenario scenario() {
    Service seated = new Service(name(), null);
    Service coached =
        new Service(
            name(),
            new Coaches(
                80,
                9,
                random.nextInt(3),
                8 + random.nextInt(2),
                number(),
                number(),
                1 + random.nextDouble()));
    List<Leg> seatedLegs = several(3, i -> leg(seated));
    List<Leg> coachedLegs = several(3, i -> leg(coached));
    List<Product> products = new ArrayList<>(several(3, i -> reserved(seatedLegs)));
    products.addAll(several(2, i -> unreserved(coachedLegs)));
    List<PriceRules.CabinGap> gaps =
        random.nextBoolean()
            ? List.of()
            : List.of(new PriceRules.CabinGap(cabins.get(0), Cabin.STANDARD, number()));
    Network network =
        new Network(
            List.of(seated, coached),
            Stream.concat(seatedLegs.stream(), coachedLegs.stream()).toList(),
            products,
            new PriceRules(random.nextBoolean(), gaps, random.nextBoolean(), random.nextBoolean()));
    Forecast forecast =
        new Forecast(
            IntStream.range(0, periods)
                .mapToObj(i -> new Period(periods - i + 0.125, maybe(100_000)))
                .toList(),
            random.nextBoolean() ? Forecast.SINGLES : List.of(1 / 3.0, 0.0, 2 / 3.0, 0.0),
            several(4, i -> new Segment(name(), numbers(periods), demand(products), share())),
            share(),
            rivals,
            new Cancellations(share(), random.nextInt(2) * number()),
            new NoShows(share(), share(), random.nextInt(2) * number()));
    return new Scenario(name(), maybe(name()), "JPY", network, forecast);
  }

  private Leg leg(Service service) {
    List<Cabin> seats =
        service.coaches() != null
            ? List.of()
            : cabins.stream()
                .map(
                    name ->
                        new Cabin(
                            name,
                            2000,
                            random.nextInt(2) * number(),
                            maybe(random.nextInt(3) * 1100)))
                .toList();
    ClockTime time = new ClockTime(random.nextInt(7000));
    return new Leg(
        name(), service.id(), name(), name(), maybe(time), maybe(time), maybe(number()), seats);
  }

  private Product reserved(List<Leg> legs) {
    return new Product(
        name(),
        cabins.get(random.nextInt(cabins.size())),
        new Route.Reserved(route(legs)),
        pricing(),
        maybe(number()),
        random.nextInt(2) * number());
  }

  private Product unreserved(List<Leg> legs) {
    double share = random.nextDouble();
    List<Route.Ride> rides =
        List.of(new Route.Ride(route(legs), share), new Route.Ride(route(legs), 1 - share));
    return new Product(name(), Cabin.STANDARD, new Route.Unreserved(rides), pricing());
  }

  private List<String> route(List<Leg> legs) {
    return legs.stream().skip(random.nextInt(legs.size())).map(Leg::id).toList();
  }

  /** Every product may cost 5000, so that the price rules can hold. */
  private Pricing pricing() {
    return switch (random.nextInt(3)) {
      case 0 -> Pricing.Range.ANY;
      case 1 -> new Pricing.Range(number(), 5000);
      default ->
          new Pricing.Fares(
              Stream.concat(numbers(3).stream(), Stream.of(5000.0)).distinct().toList());
    };
  }

  private Demand demand(List<Product> products) {
    if (random.nextBoolean()) {
      List<Demand.Option> options =
          new ArrayList<>(
              several(2, i -> new Demand.Option(products.get(i).id(), -number(), maybe(number()))));
      rivals.forEach(
          rival ->
              options.add(
                  random.nextInt(2),
                  new Demand.Option(Demand.Seller.RIVAL, rival.id(), number(), maybe(number()))));
      return new Demand.Logit(
          options,
          new ByPeriod(numbers(oneOrAll())),
          random.nextBoolean() ? ByPeriod.ZERO : new ByPeriod(numbers(oneOrAll())));
    }
    List<Double> prices = several(3, i -> i + 1.125);
    List<List<Double>> shares =
        Stream.generate(
                () ->
                    random
                        .doubles(prices.size())
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .toList())
            .limit(oneOrAll())
            .toList();
    return new Demand.Willingness(
        products.get(random.nextInt(products.size())).id(), prices, shares);
  }

  private double share() {
    return random.nextInt(2) * random.nextDouble(0.99);
  }

  private int oneOrAll() {
    return random.nextBoolean() ? 1 : periods;
  }

  private String name() {
    String name = String.join("", several(4, i -> PIECES.get(random.nextInt(PIECES.size()))));
    return !name.isBlank() && used.add(name) ? name : name();
  }

  private double number() {
    return switch (random.nextInt(3)) {
      case 0 -> 1 + random.nextInt(1999);
      case 1 -> (1001 + random.nextInt(9000)) / 1000.0;
      default -> Math.pow(10, random.nextDouble(-12, 3));
    };
  }

  private List<Double> numbers(int count) {
    return Stream.generate(this::number).limit(count).toList();
  }

  private <T> List<T> several(int most, IntFunction<T> item) {
    return IntStream.range(0, 1 + random.nextInt(most)).mapToObj(item).toList();
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }
}
