package farebox.engine.solver.network;

import java.util.Arrays;

/**
 * The method of multipliers for constraints of the form {@code excess ≤ 0}. A constraint's charge
 * is its multiplier plus its stiffness times its excess, and never negative.
 */
final class Penalties {

  /** A constraint that has not settled is stiffened unless its error has fallen to this share. */
  private static final double ENOUGH_PROGRESS = 0.5;

  private static final double STIFFENING = 2.5;
  private static final double MAX_STIFFENING = 1e7;

  private final double[] multiplier;
  private final double[] stiffness;
  private final double[] stiffening;
  private final double[] charge;
  private final double[] excess;
  private final double[] lastError;

  Penalties(int count) {
    multiplier = new double[count];
    stiffness = new double[count];
    stiffening = new double[count];
    charge = new double[count];
    excess = new double[count];
    lastError = new double[count];
  }

  /** Starts afresh from the tail of an earlier search's charges, or from none. */
  void restart(double[] charges) {
    Arrays.fill(multiplier, 0);
    if (charges.length >= multiplier.length) {
      System.arraycopy(
          charges, charges.length - multiplier.length, multiplier, 0, multiplier.length);
    }
    Arrays.fill(stiffening, 1);
    Arrays.fill(lastError, Double.POSITIVE_INFINITY);
  }

  void setStiffness(int constraint, double usual) {
    stiffness[constraint] = usual * stiffening[constraint];
  }

  /** Sets a constraint's charge, which goes no higher than a cap, and returns its penalty. */
  double penalise(int constraint, double by, double cap) {
    double charged =
        Math.max(0, Math.min(cap, multiplier[constraint] + stiffness[constraint] * by));
    excess[constraint] = by;
    charge[constraint] = charged;
    double shift = charged - multiplier[constraint];
    return charged * by - shift * shift / (2 * stiffness[constraint]);
  }

  /**
   * Ends a round: the charge becomes the multiplier. The error is the excess, or the slack that is
   * still charged for. It is set against the last error that counted, not the last round's, since
   * revenue is not concave and a soft constraint can flip between broken and slack for ever.
   */
  void update(int constraint, double tolerance, boolean mayStiffen) {
    double error = Math.abs(charge[constraint] - multiplier[constraint]) / stiffness[constraint];
    if (error > tolerance) {
      if (mayStiffen && error > ENOUGH_PROGRESS * lastError[constraint]) {
        stiffening[constraint] = Math.min(MAX_STIFFENING, stiffening[constraint] * STIFFENING);
      }
      lastError[constraint] = error;
    }
    multiplier[constraint] = charge[constraint];
  }

  /** What the charges make of the excesses and the slack. It is zero at an optimum. */
  double imbalance(int constraint) {
    return charge[constraint] * Math.abs(excess[constraint]);
  }

  double charge(int constraint) {
    return charge[constraint];
  }

  double stiffness(int constraint) {
    return stiffness[constraint];
  }

  double[] charges() {
    return charge.clone();
  }
}
