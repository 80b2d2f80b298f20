package farebox.engine.policy.ladder;

import farebox.engine.Sketch;
import farebox.engine.model.Period;
import farebox.engine.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Synthetic fare ladder networks for property tests and benchmarks. */
public final class RandomLines {

  private final Random random;
  private final Sketch sketch = new Sketch();
  private final int periods;

  private RandomLines(long seed, int periods) {
    this.random = new Random(seed);
    this.periods = periods;
    sketch.periods(
        IntStream.range(0, periods)
            .mapToObj(at -> new Period(2.0 * (periods - at), null))
            .toArray(Period[]::new));
  }

  /**
   * Three legs of few seats or none. Products differ in their number of fares, some of which are 0,
   * and have up to two segments, whose listed prices are not the fares.
   */
  public static Scenario awkward(long seed) {
    var lines = new RandomLines(seed, 3);
    Random random = lines.random;
    lines.sketch.bus("L", random.ints(3, 0, 9).toArray());
    for (int product = 0; product < 5; product++) {
      String id = "P" + product;
      double[] fares = lines.prices(1 + random.nextInt(4));
      lines.sketch.product(id, Sketch.fares(fares), lines.stretch("L", 3).toArray(String[]::new));
      for (int segment = product == 0 ? 1 : random.nextInt(3); segment > 0; segment--) {
        lines.addSegment(id, lines.prices(3), 3);
      }
    }
    return lines.sketch.scenario();
  }

  /**
   * Lines of ten legs and 50 seats, with 100 products each, a quarter of which change to a line
   * picked at random. Each has four fares and three periods.
   */
  public static Scenario connected(int lineCount) {
    var lines = new RandomLines(1, 3);
    Random random = lines.random;
    for (int line = 0; line < lineCount; line++) {
      lines.sketch.bus("L" + line + ":", IntStream.generate(() -> 50).limit(10).toArray());
    }
    for (int product = 0; product < 100 * lineCount; product++) {
      int line = product / 100;
      List<String> legs = new ArrayList<>(lines.stretch("L" + line + ":", 10));
      if (product % 4 == 0) {
        legs.addAll(
            lines.stretch("L" + (line + 1 + random.nextInt(lineCount - 1)) % lineCount + ":", 10));
      }
      double base = (4 + 3 * legs.size()) * random.nextDouble(0.8, 1.2);
      double[] fares = {base, 1.4 * base, 2 * base, 3 * base};
      lines.sketch.product("P" + product, Sketch.fares(fares), legs.toArray(String[]::new));
      lines.addSegment("P" + product, fares, 4);
    }
    return lines.sketch.scenario();
  }

  private List<String> stretch(String line, int legs) {
    int first = 1 + random.nextInt(legs);
    int last = Math.min(legs, first + random.nextInt(4));
    return IntStream.rangeClosed(first, last).mapToObj(leg -> line + leg).toList();
  }

  private double[] prices(int count) {
    return random
        .ints(0, 12)
        .distinct()
        .limit(count)
        .sorted()
        .mapToDouble(price -> 5 * price)
        .toArray();
  }

  private void addSegment(String product, double[] prices, double mostArrivals) {
    double[][] shares = new double[periods][prices.length];
    for (double[] row : shares) {
      Arrays.setAll(row, at -> at == 0 ? 1 : row[at - 1] * random.nextDouble(0.3, 1));
    }
    sketch.segment(
        Sketch.willingness(product, prices, shares),
        random.doubles(periods, 0, mostArrivals).toArray());
  }
}
