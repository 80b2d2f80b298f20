package farebox.engine.forecast.choice;

import farebox.engine.demand.Logit;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * The log-likelihood of choices and its derivatives. Attributes are measured from the chosen
 * alternative's and scaled to unit size, so that no column's unit affects the arithmetic.
 */
final class ChoiceLikelihood {
  /** The information is the negative of the second derivatives. */
  record Point(double value, RealVector gradient, RealMatrix information) {}

  /** By observation, alternative and attribute. */
  private final double[][][] differences;

  private final double[] scales;

  ChoiceLikelihood(Choices choices) {
    scales = new double[choices.attributes().size()];
    differences =
        choices.observations().stream()
            .map(ChoiceLikelihood::fromChosen)
            .toArray(double[][][]::new);
    Arrays.setAll(
        scales,
        column -> Math.sqrt(differences(column).map(each -> each * each).average().orElse(0)));
    Arrays.stream(differences)
        .flatMap(Arrays::stream)
        .forEach(
            row ->
                Arrays.setAll(
                    row, column -> scales[column] == 0 ? 0 : row[column] / scales[column]));
  }

  private static double[][] fromChosen(Choices.Observation observation) {
    double[] chosen = observation.alternatives().get(observation.chosen());
    return observation.alternatives().stream()
        .map(
            row -> IntStream.range(0, row.length).mapToDouble(at -> row[at] - chosen[at]).toArray())
        .toArray(double[][]::new);
  }

  /** By how much each alternative exceeds the chosen one in an attribute. */
  DoubleStream differences(int column) {
    return Arrays.stream(differences).flatMap(Arrays::stream).mapToDouble(row -> row[column]);
  }

  double scale(int column) {
    return scales[column];
  }

  Point at(RealVector coefficients) {
    double[] gradient = new double[scales.length];
    double[][] information = new double[scales.length][scales.length];
    double[] weights = coefficients.toArray();
    double value = 0;
    for (double[][] alternatives : differences) {
      value += add(alternatives, weights, gradient, information);
    }
    return new Point(
        value, new ArrayRealVector(gradient), MatrixUtils.createRealMatrix(information));
  }

  private static double add(
      double[][] alternatives, double[] weights, double[] gradient, double[][] information) {
    double[] chances =
        Arrays.stream(alternatives)
            .mapToDouble(row -> MathArrays.linearCombination(row, weights))
            .toArray();
    double logSum = Logit.toShares(chances, 0, chances.length, Double.NEGATIVE_INFINITY);
    double[] mean = new double[weights.length];
    for (int i = 0; i < mean.length; i++) {
      for (int option = 0; option < chances.length; option++) {
        mean[i] += chances[option] * alternatives[option][i];
      }
      gradient[i] -= mean[i];
    }
    for (int option = 0; option < chances.length; option++) {
      double[] row = alternatives[option];
      for (int i = 0; i < mean.length; i++) {
        for (int j = 0; j < mean.length; j++) {
          information[i][j] += chances[option] * ((row[i] - mean[i]) * (row[j] - mean[j]));
        }
      }
    }
    return -logSum;
  }
}
