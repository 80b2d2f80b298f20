package farebox.engine.experiment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Revenues with a known gain. Services differ in size, and demand grows and has busy days. */
final class SyntheticLine {
  private static final LocalDate START = LocalDate.of(2026, 3, 2);
  private static final double[] WEEKDAYS = {1, 0.7, 0.7, 0.9, 1.5, 0.9, 1.3};

  int services = 4;
  int weeks = 9;
  double gain;

  /** The deviations of the logs of a day's luck, a departure's, and a day's factor on Farebox. */
  double daySpread;

  double departureSpread = 0.2;
  double gainSpread;

  /** The factor of every 17th day, which the forecast knows of. */
  double eventFactor = 1.5;

  /** What a test observes, and the money that Farebox is expected to gain on half of it. */
  record Trial(Assignment assignment, List<DepartureRevenue> outcomes, double gainPerPair) {
    MeasuredGain measure() {
      return MeasuredGain.of(assignment, outcomes).orElseThrow();
    }
  }

  /** Each seed starts on another day of the fortnight. */
  Trial run(int seed) {
    var random = new SplittableRandom(seed);
    var assignment = new Assignment(random.nextLong());
    List<DepartureRevenue> outcomes = new ArrayList<>();
    double expected = 0;
    for (int day = seed % 14; day < seed % 14 + 7 * weeks; day++) {
      LocalDate date = START.plusDays(day);
      double calendar = WEEKDAYS[day % 7] * (1 + day / 500.0) * (day % 17 == 0 ? eventFactor : 1);
      double luck = factor(random, daySpread);
      double farebox = (1 + gain) * factor(random, gainSpread);
      for (int service = 0; service < services; service++) {
        double forecast = 400 * (1 + service % 4) * calendar;
        double revenue = forecast * luck * factor(random, departureSpread);
        boolean treated = assignment.arm("S" + service, date) == Arm.FAREBOX;
        outcomes.add(
            new DepartureRevenue("S" + service, date, revenue * (treated ? farebox : 1), forecast));
        expected += forecast;
      }
    }
    return new Trial(assignment, outcomes, gain * expected / outcomes.size());
  }

  private static double factor(SplittableRandom random, double spread) {
    return Math.exp(spread * random.nextGaussian() - spread * spread / 2);
  }
}
