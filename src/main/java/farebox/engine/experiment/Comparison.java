package farebox.engine.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The log of Farebox's revenue over the baseline's, with the jackknife's variance. */
record Comparison(double logRatio, double variance, int clusters) {
  /** With fewer clusters the jackknife is too rough to be trusted. */
  static final int MIN_CLUSTERS = 7;

  /** The places in a pair's row. Those before the difference are what it is regressed on. */
  private static final int ONE = 0;

  private static final int FORECAST = 1;
  private static final int LUCK = 2;
  private static final int DIFFERENCE = 3;
  private static final int REVENUE = 4;

  /** Empty with too few clusters, or where one arm has next to no revenue. */
  static Optional<Comparison> of(List<List<Pair>> clusters, Assignment assignment) {
    List<Pair> pairs = clusters.stream().flatMap(List::stream).toList();
    double revenue = sum(pairs, Pair::revenue);
    int count = clusters.size();
    if (count < MIN_CLUSTERS || revenue == 0) {
      return Optional.empty();
    }
    double forecast = sum(pairs, Pair::forecast);
    var units = new Units(revenue / pairs.size(), forecast == 0 ? 1 : forecast / pairs.size());
    List<RealMatrix> parts =
        clusters.stream().map(cluster -> crossProducts(cluster, assignment, units)).toList();
    RealMatrix all = parts.stream().reduce(RealMatrix::add).orElseThrow();
    double[] without = parts.stream().mapToDouble(part -> logRatio(all.subtract(part))).toArray();
    double mean = Arrays.stream(without).sum() / count;
    double squares = Arrays.stream(without).map(each -> (each - mean) * (each - mean)).sum();
    var comparison = new Comparison(logRatio(all), squares * (count - 1) / count, count);
    return Optional.of(comparison).filter(each -> Double.isFinite(each.logRatio + each.variance));
  }

  /** Those of the mean pair. They put forecasts on the scale of revenue, whatever the currency. */
  private record Units(double revenue, double forecast) {
    double surprise(Pair pair) {
      return pair.difference() / revenue - pair.forecastDifference() / forecast;
    }
  }

  /** The sums over a cluster of the products of each two entries of a pair's row. */
  private static RealMatrix crossProducts(List<Pair> cluster, Assignment assignment, Units units) {
    double surprise = sum(cluster, units::surprise);
    double forecast = sum(cluster, Pair::forecast);
    double[][] rows = new double[cluster.size()][REVENUE + 1];
    for (int at = 0; at < rows.length; at++) {
      Pair pair = cluster.get(at);
      int sign = pair.sign(assignment);
      // A small service says little of a large one, so its luck is not magnified.
      double weight = pair.forecast() / Math.max(pair.forecast(), forecast - pair.forecast());
      rows[at][ONE] = 1;
      rows[at][FORECAST] = sign * pair.forecastDifference() / units.forecast;
      rows[at][LUCK] = forecast == 0 ? 0 : sign * weight * (surprise - units.surprise(pair));
      rows[at][DIFFERENCE] = sign * pair.difference() / units.revenue;
      rows[at][REVENUE] = pair.revenue() / units.revenue;
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows);
    return matrix.transpose().multiply(matrix);
  }

  /** The pseudo-inverse gives no weight to a covariate that is always 0, as with one service. */
  private static double logRatio(RealMatrix sums) {
    RealVector fitted =
        new SingularValueDecomposition(sums.getSubMatrix(ONE, LUCK, ONE, LUCK))
            .getSolver()
            .solve(sums.getColumnVector(DIFFERENCE).getSubVector(ONE, LUCK + 1));
    double gain = fitted.getEntry(ONE) * sums.getEntry(ONE, ONE);
    double revenue = sums.getEntry(ONE, REVENUE);
    double ratio = (revenue + gain) / (revenue - gain);
    return ratio > 1e-6 && ratio < 1e6 ? Math.log(ratio) : Double.NaN;
  }

  /** How far the 95 % interval reaches on each side of the log ratio. */
  double reach() {
    return quantile(0.975, clusters) * Math.sqrt(variance);
  }

  static double quantile(double share, double clusters) {
    return new TDistribution(clusters - 1).inverseCumulativeProbability(share);
  }

  private static double sum(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return pairs.stream().mapToDouble(value).sum();
  }
}
