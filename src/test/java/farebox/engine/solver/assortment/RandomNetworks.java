package farebox.engine.solver.assortment;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;

import farebox.engine.Sketch;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded synthetic scenarios on one line, in which logit and willingness to pay mix. */
public final class RandomNetworks {

  private RandomNetworks() {}

  /** Two legs of a few seats, three products of one or two fares, and six slots in two periods. */
  public static Sketch tiny(long seed) {
    var random = new SplittableRandom(seed);
    var sketch =
        new Sketch()
            .bus("L", random.nextInt(0, 4), random.nextInt(1, 4))
            .periods(new Period(10, 3), new Period(4, 3));
    String[][] routes = {{"L1"}, {"L2"}, {"L1", "L2"}};
    for (int product = 0; product < routes.length; product++) {
      double low = random.nextDouble(5, 15) * routes[product].length;
      sketch.product(
          "P" + product,
          random.nextBoolean() ? fares(low) : fares(low, 1.7 * low),
          routes[product]);
    }
    double[] early = {1, random.nextDouble()};
    double[] late = {1, random.nextDouble()};
    return sketch
        .segment(choosing(random, 3), random.nextDouble(), random.nextDouble())
        .segment(choosing(random, 2), random.nextDouble(), random.nextDouble())
        .segment(willingness("P2", new double[] {25, 60}, early, late), random.nextDouble(), 1);
  }

  /** Parallel departures of one fare each, among all of which every segment chooses. */
  public static Sketch parallel(long seed, int departures, int segments) {
    var random = new SplittableRandom(seed);
    var sketch = new Sketch();
    for (int product = 0; product < departures; product++) {
      sketch
          .bus("D" + product + "-", random.nextInt(2, 8))
          .product("P" + product, fares(random.nextDouble(10, 60)), "D" + product + "-1");
    }
    for (int segment = 0; segment < segments; segment++) {
      sketch.segment(choosing(random, departures), random.nextDouble(1, 3) * departures);
    }
    return sketch;
  }

  private static Demand choosing(SplittableRandom random, int products) {
    return logit(
        random.nextDouble(0.08),
        IntStream.range(0, products)
            .mapToObj(product -> option("P" + product, random.nextDouble(-1, 3)))
            .toArray(Demand.Option[]::new));
  }
}
