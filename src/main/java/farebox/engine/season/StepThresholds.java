package farebox.engine.season;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * When one step of a rule is reached: at a load, or with so many days to go, whichever is first.
 *
 * @param load above 1 if no load reaches it
 * @param days 0 if time alone never does
 */
record StepThresholds(double load, double days) {

  private static final int PERCENTS = 100;

  /** The days that are tried, ascending from none: by eighths of a day, and later by whole days. */
  private static final double[] DAYS =
      DoubleStream.iterate(
              0, days -> days <= 366, days -> days + (days < 1 ? 0.125 : days < 7 ? 0.5 : 1))
          .toArray();

  /** A threshold must set right more than this share of the sales, and more than a few. */
  private static final double MIN_GAIN = 0.0002;

  /** Tries every pair on a grid, and among equally good ones takes the roundest. */
  static StepThresholds fit(StepsPaid paid, int step) {
    // below[l][d] is, for the sales at a load under l percent and with more than DAYS[d] to go, how
    // many more paid less than the step than paid it. The rule charges less for just those.
    int[][] below = new int[PERCENTS + 2][DAYS.length];
    for (int sale = 0; sale < paid.size(); sale++) {
      if (paid.canShow(sale, step)) {
        int found = Arrays.binarySearch(DAYS, paid.daysLeft(sale));
        below[(int) (PERCENTS * paid.load(sale)) + 1][found >= 0 ? found - 1 : -found - 2] +=
            paid.step(sale) < step ? 1 : -1;
      }
    }
    for (int load = 1; load < below.length; load++) {
      int earlier = 0;
      for (int days = DAYS.length - 1; days >= 0; days--) {
        earlier += below[load][days];
        below[load][days] = earlier + below[load - 1][days];
      }
    }
    double cost = Math.min(10, 1.5 + MIN_GAIN * paid.size());
    var best = new StepThresholds(Double.POSITIVE_INFINITY, 0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int load = 0; load < below.length; load++) {
      for (int days = 0; days < DAYS.length; days++) {
        double score =
            below[load][days]
                - (load > PERCENTS ? 0 : cost - roundness(load))
                - (days == 0 ? 0 : cost - (DAYS[days] % 1 == 0 ? 0.1 : 0));
        if (score > bestScore) {
          bestScore = score;
          best = new StepThresholds((double) load / PERCENTS, DAYS[days]);
        }
      }
    }
    return best;
  }

  /** Worth less than one sale, so it only breaks ties. */
  private static double roundness(int percent) {
    return percent % 10 == 0 ? 0.2 : percent % 5 == 0 ? 0.1 : 0;
  }
}
