package farebox.engine.solver.network;

import java.util.Arrays;

/**
 * The multipliers and penalty weights of constraints of the form {@code excess ≤ 0}. Within a
 * round, a multiplier's <i>estimate</i> is {@code max(0, multiplier + penaltyWeight × excess)}.
 */
final class Penalties {

  /** The weight of a violated constraint grows unless its error has fallen to this share. */
  private static final double ENOUGH_PROGRESS = 0.5;

  private static final double GROWTH = 2.5;
  private static final double MAX_GROWTH = 1e7;

  private final double[] multiplier;
  private final double[] penaltyWeight;
  private final double[] growth;
  private final double[] estimate;
  private final double[] excess;
  private final double[] lastError;

  Penalties(int count) {
    multiplier = new double[count];
    penaltyWeight = new double[count];
    growth = new double[count];
    estimate = new double[count];
    excess = new double[count];
    lastError = new double[count];
  }

  /** Starts afresh from the tail of an earlier search's estimates, or from none. */
  void restart(double[] estimates) {
    Arrays.fill(multiplier, 0);
    if (estimates.length >= multiplier.length) {
      System.arraycopy(
          estimates, estimates.length - multiplier.length, multiplier, 0, multiplier.length);
    }
    Arrays.fill(growth, 1);
    Arrays.fill(lastError, Double.POSITIVE_INFINITY);
  }

  void setPenaltyWeight(int constraint, double usual) {
    penaltyWeight[constraint] = usual * growth[constraint];
  }

  /** Sets a constraint's estimate, which goes no higher than a cap, and returns its penalty. */
  double penalise(int constraint, double by, double cap) {
    double updated =
        Math.max(0, Math.min(cap, multiplier[constraint] + penaltyWeight[constraint] * by));
    excess[constraint] = by;
    estimate[constraint] = updated;
    double shift = updated - multiplier[constraint];
    return updated * by - shift * shift / (2 * penaltyWeight[constraint]);
  }

  /**
   * Ends a round: the estimate becomes the multiplier. The error is the excess, or the slack of a
   * constraint whose multiplier is positive. It is compared with the last error above the
   * tolerance, because revenue is not concave and a lightly weighted constraint can alternate
   * between violated and slack for ever.
   */
  void update(int constraint, double tolerance, boolean mayGrow) {
    double error =
        Math.abs(estimate[constraint] - multiplier[constraint]) / penaltyWeight[constraint];
    if (error > tolerance) {
      if (mayGrow && error > ENOUGH_PROGRESS * lastError[constraint]) {
        growth[constraint] = Math.min(MAX_GROWTH, growth[constraint] * GROWTH);
      }
      lastError[constraint] = error;
    }
    multiplier[constraint] = estimate[constraint];
  }

  /** The multiplier times the excess or slack, which is zero at an optimum. */
  double complementarityGap(int constraint) {
    return estimate[constraint] * Math.abs(excess[constraint]);
  }

  double estimate(int constraint) {
    return estimate[constraint];
  }

  double penaltyWeight(int constraint) {
    return penaltyWeight[constraint];
  }

  double[] estimates() {
    return estimate.clone();
  }
}
