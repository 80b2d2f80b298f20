package farebox.benchmark;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Pricing;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Synthetic lines drawn as sections 5.1.2 and 5.1.3 of Manchiraju et al. describe. */
final class CoachTestBeds {

  private static final double[] SMALL_PRICES = {3010, 11300, 10640};
  private static final double[] SMALL_PASSENGERS = {52, 406, 75};
  private static final int[][] SMALL_LEGS = {{1}, {1, 2}, {2}};
  private static final double[] SMALL_RIDE_SHARES = {0.25, 0.35, 0.4};
  private static final double YAN_SENSITIVITY = 0.0098;

  /** In the Shinkansen scenarios, a reserved ticket's utility is its published price times this. */
  private static final double UTILITY_PER_YEN = 0.001;

  private CoachTestBeds() {}

  /** A Shinkansen scenario with the price sensitivity that Yan et al. estimated. */
  static CompiledScenario afterYan(Scenario shinkansen) {
    var random = new SplittableRandom(1);
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : shinkansen.forecast().segments()) {
      Stream<Demand.Option> options =
          ((Demand.Logit) segment.demand())
              .options().stream()
                  .map(
                      option ->
                          new Demand.Option(
                              option.id(),
                              option.utility() * YAN_SENSITIVITY / UTILITY_PER_YEN,
                              YAN_SENSITIVITY
                                  * (option.id().endsWith("unreserved")
                                      ? 1.1
                                      : random.nextDouble(0.95, 1.05))));
      segments.add(
          new Segment(
              segment.id(),
              segment.arrivals(),
              Sketch.logit(0, options.toArray(Demand.Option[]::new))));
    }
    return CompiledScenario.of(
        shinkansen.withForecast(shinkansen.forecast().withSegments(segments)));
  }

  /** Three trains on two legs. */
  static CompiledScenario small(double demandFactor, long seed) {
    var random = new SplittableRandom(seed);
    var sketch = new Sketch();
    List<String> trains = List.of("A", "B", "C");
    trains.forEach(train -> sketch.train(train, 2, new Coaches(87, 5, 1, 5, 65_000, 1000, 1)));
    for (int journey = 0; journey < SMALL_PRICES.length; journey++) {
      double price = SMALL_PRICES[journey];
      List<Demand.Option> options = new ArrayList<>();
      List<Route.Ride> rides = new ArrayList<>();
      for (String train : trains) {
        List<String> legs =
            Arrays.stream(SMALL_LEGS[journey]).mapToObj(leg -> train + leg).toList();
        sketch.product(train + "/" + journey, Pricing.Range.ANY, legs.toArray(String[]::new));
        options.add(
            new Demand.Option(
                train + "/" + journey,
                price * random.nextDouble(0.0009, 0.0011),
                random.nextDouble(0.00095, 0.00105)));
        rides.add(new Route.Ride(legs, SMALL_RIDE_SHARES[rides.size()]));
      }
      sketch.unreserved("any/" + journey, Pricing.Range.ANY, rides.toArray(Route.Ride[]::new));
      options.add(
          new Demand.Option(
              "any/" + journey,
              price * random.nextDouble(0.001, 0.0012),
              random.nextDouble(0.00105, 0.00115)));
      sketch.segment(
          Sketch.logit(0, options.toArray(Demand.Option[]::new)),
          demandFactor * SMALL_PASSENGERS[journey]);
    }
    return sketch.indexed();
  }
}
