package farebox.engine.forecast.response;

import java.util.Arrays;

/** Parameters of one kind, on the log scale, which are drawn from one normal with mean 0. */
final class Effects {
  /** The first guess at a deviation counts for as much as this many well-measured effects. */
  private static final double GUESS_WEIGHT = 0.5;

  final double[] values;

  /** The derivatives of the negated log likelihood, which its caller adds up. */
  final double[] gradient;

  final double[] curvature;
  private final double guess;
  private double variance;

  Effects(int count, double deviation) {
    values = new double[count];
    gradient = new double[count];
    curvature = new double[count];
    guess = deviation * deviation;
    variance = guess;
  }

  double variance() {
    return variance;
  }

  /** Takes its values from a point, starts the derivatives at the prior's, and returns its cost. */
  double start(double[] point, int offset) {
    double squares = 0;
    for (int at = 0; at < values.length; at++) {
      values[at] = point[offset + at];
      gradient[at] = values[at] / variance;
      squares += values[at] * values[at];
    }
    Arrays.fill(curvature, 1 / variance);
    return squares / (2 * variance);
  }

  void add(int at, double slope, double bend) {
    gradient[at] += slope;
    curvature[at] += bend;
  }

  /** The effective number of parameters: each counts as far as the data, not the prior, fix it. */
  double degreesOfFreedom() {
    return Arrays.stream(curvature).map(each -> 1 - 1 / (variance * each)).sum();
  }

  /** MacKay's update. */
  void learnVariance() {
    double squares = Arrays.stream(values).map(value -> value * value).sum();
    variance = (squares + GUESS_WEIGHT * guess) / (degreesOfFreedom() + GUESS_WEIGHT);
  }
}
