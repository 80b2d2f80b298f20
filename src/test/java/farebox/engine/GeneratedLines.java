package farebox.engine;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Period;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Synthetic lines of realistic size: 2 to 5 legs of 100 to 400 seats, with light to saturating
 * demand. On every third line, late through passengers alone can fill every leg.
 */
public final class GeneratedLines {
  private enum Kind {
    ONE_FARE,
    LADDERS,
    FENCED_FARES,
    CHOICE
  }

  private static final double[] STEPS = {1, 1.3, 1.7, 2.2};

  private final Sketch sketch =
      new Sketch().periods(new Period(30, null), new Period(10, null), new Period(3, null));
  private final Random random;
  private final Kind kind;

  private GeneratedLines(int number) {
    random = new Random(new SplittableRandom(number).nextLong());
    kind = Kind.values()[number % Kind.values().length];
  }

  public static CompiledScenario draw(int number) {
    return new GeneratedLines(number).line(number % 3 == 0);
  }

  private CompiledScenario line(boolean fullCorridor) {
    int legs = 2 + random.nextInt(4);
    int[] seats = new int[legs];
    Arrays.fill(seats, 100 + random.nextInt(301));
    sketch.bus("L", seats);
    double load = random.nextDouble(0.6, 2.6);
    for (int from = 0; from < legs; from++) {
      for (int to = from + 1; to <= legs; to++) {
        String[] along =
            IntStream.rangeClosed(from + 1, to).mapToObj(leg -> "L" + leg).toArray(String[]::new);
        double fare = 10 * Math.pow(to - from, 0.8) * random.nextDouble(0.7, 1.4);
        if (fullCorridor && to - from == legs) {
          journey(
              along,
              fare * random.nextDouble(2, 4),
              seats[0] * random.nextDouble(1.3, 4),
              0,
              0.1,
              0.9);
        } else {
          double late = fullCorridor ? 0 : random.nextDouble(0.1, 0.5);
          journey(
              along,
              fare,
              load * seats[0] * random.nextDouble(0.5, 1.5) * 6 / ((legs + 1) * (legs + 2)),
              0.6 * (1 - late),
              0.4 * (1 - late),
              late);
        }
      }
    }
    return sketch.indexed();
  }

  private void journey(String[] along, double fare, double customers, double... byPeriod) {
    String id = along[0] + "-" + along[along.length - 1];
    double[] arrivals = Arrays.stream(byPeriod).map(share -> share * customers).toArray();
    double[] fares = Arrays.stream(STEPS).map(step -> Math.rint(100 * step * fare) / 100).toArray();
    switch (kind) {
      case ONE_FARE -> oneFare(id, along, fares[0], arrivals);
      case LADDERS ->
          sketch
              .product(id, Sketch.fares(fares), along)
              .segment(
                  Sketch.willingness(id, fares, shares(2.4), shares(1.7), shares(0.9)), arrivals);
      case FENCED_FARES -> {
        oneFare(
            id + " saver",
            along,
            fares[0],
            0.8 * arrivals[0],
            0.6 * arrivals[1],
            0.1 * arrivals[2]);
        oneFare(
            id + " flex", along, fares[3], 0.2 * arrivals[0], 0.4 * arrivals[1], 0.9 * arrivals[2]);
      }
      case CHOICE ->
          sketch
              .product(id + " saver", Sketch.fares(fares[0], fares[1]), along)
              .product(id + " flex", Sketch.fares(fares[2], fares[3]), along)
              .segment(
                  Sketch.logit(
                      1.5 / fare,
                      Sketch.option(id + " saver", 3),
                      Sketch.option(id + " flex", 3 + random.nextDouble())),
                  arrivals);
    }
  }

  private void oneFare(String id, String[] along, double fare, double... arrivals) {
    sketch
        .product(id, Sketch.fares(fare), along)
        .segment(Sketch.willingness(id, new double[] {fare}, new double[] {1}), arrivals);
  }

  private static double[] shares(double elasticity) {
    return Arrays.stream(STEPS).map(step -> Math.pow(step, -elasticity)).toArray();
  }
}
