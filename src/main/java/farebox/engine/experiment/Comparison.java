package farebox.engine.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The log of Farebox's revenue over the baseline's, with the jackknife's variance. */
record Comparison(double logRatio, double variance, int clusters) {
  /** With fewer clusters the jackknife is too rough to be trusted. */
  static final int MIN_CLUSTERS = 7;

  /** Places in {@link Row#under}. The entries before the difference are what it is regressed on. */
  private static final int ONE = 0;

  private static final int LUCK = 2;
  private static final int DIFFERENCE = 3;
  private static final int REVENUE = 4;

  /** Empty with too few clusters, or where one arm has next to no revenue. */
  static Optional<Comparison> of(List<List<Pair>> clusters, Assignment assignment) {
    return underEach(clusters, Stream.of(assignment)).findFirst();
  }

  /** The comparisons that these assignments give, leaving out those that give none. */
  static Stream<Comparison> underEach(List<List<Pair>> clusters, Stream<Assignment> assignments) {
    List<Pair> pairs = clusters.stream().flatMap(List::stream).toList();
    double revenue = sum(pairs, Pair::revenue);
    if (clusters.size() < MIN_CLUSTERS || revenue == 0) {
      return Stream.empty();
    }
    double forecast = sum(pairs, Pair::forecast);
    var units = new Units(revenue / pairs.size(), forecast == 0 ? 1 : forecast / pairs.size());
    List<List<Row>> rows = clusters.stream().map(cluster -> rows(cluster, units)).toList();
    return assignments
        .map(
            assignment ->
                jackknife(rows.stream().map(own -> crossProducts(own, assignment)).toList()))
        .filter(each -> Double.isFinite(each.logRatio + each.variance));
  }

  private static Comparison jackknife(List<RealMatrix> parts) {
    int count = parts.size();
    RealMatrix all = parts.stream().reduce(RealMatrix::add).orElseThrow();
    double[] without = parts.stream().mapToDouble(part -> logRatio(all.subtract(part))).toArray();
    double mean = Arrays.stream(without).sum() / count;
    double squares = Arrays.stream(without).map(each -> (each - mean) * (each - mean)).sum();
    return new Comparison(logRatio(all), squares * (count - 1) / count, count);
  }

  /** Those of the mean pair. They put forecasts on the scale of revenue, whatever the currency. */
  private record Units(double revenue, double forecast) {
    double surprise(Pair pair) {
      return pair.difference() / revenue - pair.forecastDifference() / forecast;
    }
  }

  /** A pair's figures, as they are if Farebox has its first departure. */
  private record Row(Pair pair, double forecast, double luck, double difference, double revenue) {
    double[] under(Assignment assignment) {
      int sign = pair.sign(assignment);
      return new double[] {1, sign * forecast, sign * luck, sign * difference, revenue};
    }
  }

  private static List<Row> rows(List<Pair> cluster, Units units) {
    double surprise = sum(cluster, units::surprise);
    double forecast = sum(cluster, Pair::forecast);
    List<Row> rows = new ArrayList<>();
    for (Pair pair : cluster) {
      // A small service says little of a large one, so its luck is not magnified.
      double weight = pair.forecast() / Math.max(pair.forecast(), forecast - pair.forecast());
      rows.add(
          new Row(
              pair,
              pair.forecastDifference() / units.forecast,
              forecast == 0 ? 0 : weight * (surprise - units.surprise(pair)),
              pair.difference() / units.revenue,
              pair.revenue() / units.revenue));
    }
    return rows;
  }

  /** The sums over a cluster of the products of each two entries of a pair's row. */
  private static RealMatrix crossProducts(List<Row> cluster, Assignment assignment) {
    double[][] sums = new double[REVENUE + 1][REVENUE + 1];
    for (Row row : cluster) {
      double[] entries = row.under(assignment);
      for (int one = 0; one < entries.length; one++) {
        for (int other = 0; other < entries.length; other++) {
          sums[one][other] += entries[one] * entries[other];
        }
      }
    }
    return MatrixUtils.createRealMatrix(sums);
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
