package farebox.engine;

import static farebox.engine.Sketch.fares;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Small valid scenarios that mix everything: both kinds of demand, fares and ranges, trains with
 * coaches and with fixed seats, cabins, slots, parties and price rules. A seed always gives the
 * same.
 */
public final class RandomScenarios {

  private static final double[] LEVELS = {10, 20, 35, 60};

  private final SplittableRandom random;
  private final Sketch sketch = new Sketch();
  private final int legs;
  private final int periods;
  private final double shareWithFares;
  private final double shareWithLogit;

  /** The products of each journey, which is a first and a last leg. */
  private final Map<List<Integer>, List<String>> journeys = new LinkedHashMap<>();

  private final List<String> coachTrains = new ArrayList<>();
  private boolean hasFirstClass;

  private RandomScenarios(long seed) {
    random = new SplittableRandom(seed);
    legs = random.nextInt(1, 4);
    periods = random.nextInt(1, 4);
    shareWithFares = pick(0.0, 0.5, 1.0, 1.0);
    shareWithLogit = pick(0.0, 0.5, 1.0, 1.0);
  }

  public static Scenario draw(long seed) {
    return new RandomScenarios(seed).draw();
  }

  private Scenario draw() {
    double shareWithCoaches = pick(0.0, 0.0, 0.6, 1.0);
    for (String id : List.of("A", "B").subList(0, random.nextInt(1, 3))) {
      addService(id, random.nextDouble() < shareWithCoaches);
    }
    if (!coachTrains.isEmpty()) {
      journeys.forEach(this::addUnreserved);
    }
    journeys.values().forEach(this::addSegments);
    boolean slotted = chance(0.25);
    sketch.periods(
        IntStream.range(0, periods)
            .mapToObj(at -> new Period(3.0 * (periods - at), slotted ? 250 / periods : null))
            .toArray(Period[]::new));
    if (chance(0.25)) {
      sketch.groupShares(0.5, 0.3, 0.2);
    }
    List<PriceRules.CabinGap> gaps =
        hasFirstClass && chance(0.7)
            ? List.of(new PriceRules.CabinGap(Cabin.STANDARD, "first", 5))
            : List.of();
    return sketch.rules(new PriceRules(chance(0.25), gaps, chance(0.2))).scenario();
  }

  private void addService(String id, boolean withCoaches) {
    boolean firstClass = !withCoaches && chance(0.2);
    hasFirstClass |= firstClass;
    if (withCoaches) {
      int minUnreserved = random.nextInt(2);
      coachTrains.add(id);
      sketch.train(
          id,
          legs,
          new Coaches(
              random.nextInt(3, 8),
              4,
              minUnreserved,
              3,
              random.nextDouble(60),
              random.nextDouble(2, 15),
              pick(1.0, 1.0, 1.5, 2.0)));
    } else {
      sketch.service(new Service(id, null), legs, leg -> cabins(firstClass));
    }
    for (int from = 1; from <= legs; from++) {
      for (int to = from; to <= legs; to++) {
        for (String cabin :
            firstClass ? List.of(Cabin.STANDARD, "first") : List.of(Cabin.STANDARD)) {
          String product = id + from + to + cabin;
          sketch.product(
              new Product(product, cabin, new Route.Reserved(along(id, from, to)), pricing()));
          journeys.computeIfAbsent(List.of(from, to), journey -> new ArrayList<>()).add(product);
        }
      }
    }
  }

  private List<Cabin> cabins(boolean firstClass) {
    var standard = new Cabin(Cabin.STANDARD, random.nextInt(0, 16), 0);
    return firstClass
        ? List.of(standard, new Cabin("first", random.nextInt(2, 6), 0.5))
        : List.of(standard);
  }

  private static List<String> along(String service, int from, int to) {
    return IntStream.rangeClosed(from, to).mapToObj(leg -> service + leg).toList();
  }

  private void addUnreserved(List<Integer> journey, List<String> products) {
    String id = "U" + journey.get(0) + journey.get(1);
    sketch.unreserved(
        id,
        pricing(),
        coachTrains.stream()
            .map(
                train ->
                    new Route.Ride(
                        along(train, journey.get(0), journey.get(1)), 1.0 / coachTrains.size()))
            .toArray(Route.Ride[]::new));
    products.add(id);
  }

  /** Each can reach 25 and 45, so that some prices keep every rule. */
  private Pricing pricing() {
    if (random.nextDouble() < shareWithFares) {
      return pick(fares(10, 25, 45), fares(15, 20, 25, 35, 45, 60), fares(25, 45));
    }
    return pick(Pricing.Range.ANY, new Pricing.Range(15, 50), new Pricing.Range(0, 80));
  }

  private void addSegments(List<String> products) {
    if (random.nextDouble() >= shareWithLogit) {
      products.forEach(
          product ->
              sketch.segment(
                  Sketch.willingness(
                      product,
                      LEVELS,
                      IntStream.range(0, periods)
                          .mapToObj(period -> shares())
                          .toArray(double[][]::new)),
                  arrivals(8)));
      return;
    }
    for (int segment = random.nextInt(1, 3); segment > 0; segment--) {
      Demand.Option[] options =
          products.stream()
              .map(product -> Sketch.option(product, random.nextDouble(0, 3)))
              .toArray(Demand.Option[]::new);
      sketch.segment(Sketch.logit(random.nextDouble(0.03, 0.12), options), arrivals(20));
    }
  }

  private double[] shares() {
    return random
        .doubles(LEVELS.length)
        .map(share -> -share)
        .sorted()
        .map(share -> -share)
        .toArray();
  }

  private double[] arrivals(double most) {
    return random.doubles(periods, 0, most / periods).toArray();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
