package farebox.engine.forecast.pickup;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The weights of the predictors for one range of leads, and the band of their misses. It is a ridge
 * regression towards the prior weights with Huber's loss, by iteratively reweighted least squares.
 */
final class Blend {
  /** The precision of the prior on each weight. */
  private static final double RIDGE = 50;

  private static final double HUBER = 0.4;

  /** A miss of so few seats is no outlier. A thin pool would else get its median, which is low. */
  private static final double FEW_SEATS = 3;

  private static final int ROUNDS = 5;

  /** The usual miss beyond chance, as a share of the seats that are still open. */
  private static final double RELATIVE_MISS = 0.2;

  /** The band of a normal miss, a little widened, counts for this many independent days. */
  private static final double PRIOR_BAND = 1.5;

  private static final double PRIOR_BAND_WEIGHT = 10;

  /** What was known of a past day at some lead, and how it ended. */
  record Case(double[] predictors, double outcome) {}

  private final double[] prior;
  private final double dispersion;
  private double[] weights;
  private final double below;
  private final double above;

  /** Takes the number of independent cases that these are worth, since replays overlap. */
  Blend(List<Case> cases, double independent, double[] prior, double dispersion) {
    this.prior = prior;
    this.dispersion = dispersion;
    weights = prior;
    double[] scales = cases.stream().mapToDouble(each -> scale(each.predictors)).toArray();
    for (int round = 0; round < ROUNDS && !cases.isEmpty(); round++) {
      weights = solve(cases, scales, independent / cases.size());
    }
    double[] misses = new double[scales.length];
    Arrays.setAll(
        misses, at -> (cases.get(at).outcome - expected(cases.get(at).predictors)) / scales[at]);
    Arrays.sort(misses);
    double trust = independent / (independent + PRIOR_BAND_WEIGHT);
    below = trust * Math.max(0, -quantile(misses, 0.1)) + (1 - trust) * PRIOR_BAND;
    above = trust * Math.max(0, quantile(misses, 0.9)) + (1 - trust) * PRIOR_BAND;
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  private double[] solve(List<Case> cases, double[] scales, double worth) {
    double[][] normal = new double[prior.length][prior.length];
    double[] right = new double[prior.length];
    for (int at = 0; at < scales.length; at++) {
      double[] predictors = cases.get(at).predictors;
      double outcome = cases.get(at).outcome;
      double miss = Math.abs(outcome - dot(weights, predictors));
      double usual = Math.max(HUBER * scales[at], FEW_SEATS);
      double weight = worth * Math.min(1, usual / miss) / (scales[at] * scales[at]);
      for (int row = 0; row < prior.length; row++) {
        right[row] += weight * predictors[row] * outcome;
        for (int column = 0; column <= row; column++) {
          normal[row][column] += weight * predictors[row] * predictors[column];
        }
      }
    }
    for (int row = 0; row < prior.length; row++) {
      normal[row][row] += RIDGE;
      right[row] += RIDGE * prior[row];
      for (int column = 0; column < row; column++) {
        normal[column][row] = normal[row][column];
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal))
        .getSolver()
        .solve(MatrixUtils.createRealVector(right))
        .toArray();
  }

  /** The size of miss to expect, from the seats that are still to be booked or cancelled. */
  private double scale(double[] predictors) {
    double open = Math.max(0, dot(prior, predictors) - predictors[0]) + predictors[1] + 0.25;
    return Math.sqrt(dispersion * open + Math.pow(RELATIVE_MISS * open, 2));
  }

  double expected(double[] predictors) {
    return Math.max(0, dot(weights, predictors));
  }

  /** How far below the expected seats the 80 % band reaches. */
  double below(double[] predictors) {
    return below * scale(predictors);
  }

  double above(double[] predictors) {
    return above * scale(predictors);
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int at = 0; at < left.length; at++) {
      sum += left[at] * right[at];
    }
    return sum;
  }
}
