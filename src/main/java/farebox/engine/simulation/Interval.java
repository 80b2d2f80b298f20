package farebox.engine.simulation;

import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A mean with its 95 % confidence interval, from Student's t distribution.
 *
 * @param margin half the interval's width; null for a single replication, which gives no interval
 */
public record Interval(double mean, @Nullable Double margin) {
  private static final double UPPER_QUANTILE = 0.975;

  /** The mean ± t × its standard error, with one degree of freedom fewer than the replications. */
  public static Interval of(Estimate estimate, int replications) {
    return replications < 2
        ? new Interval(estimate.mean(), null)
        : student(estimate, replications - 1);
  }

  /** Welch's interval for one mean less another, from independent samples of these sizes. */
  public static Interval ofDifference(
      Estimate first, int firstCount, Estimate second, int secondCount) {
    Estimate difference = first.minusIndependent(second);
    if (firstCount < 2 || secondCount < 2) {
      return new Interval(difference.mean(), null);
    }
    // Welch–Satterthwaite, written with the first sample's share of the variance.
    double error = difference.standardError();
    double share = error == 0 ? 1 : Math.pow(first.standardError() / error, 2);
    return student(
        difference,
        1 / (share * share / (firstCount - 1) + (1 - share) * (1 - share) / (secondCount - 1)));
  }

  private static Interval student(Estimate estimate, double degreesOfFreedom) {
    double quantile =
        new TDistribution(degreesOfFreedom).inverseCumulativeProbability(UPPER_QUANTILE);
    return new Interval(estimate.mean(), quantile * estimate.standardError());
  }

  /** Whether the interval holds zero. Without an interval, only an exact zero counts. */
  public boolean withinNoise() {
    return Math.abs(mean) <= (margin == null ? 0 : margin);
  }
}
