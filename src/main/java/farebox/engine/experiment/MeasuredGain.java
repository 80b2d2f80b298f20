package farebox.engine.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The result of a price test.
 *
 * @param share Farebox's gain over the baseline: 0.03 is 3 %
 * @param money what Farebox gained on its half of the departures compared
 * @param pairs the departures of each arm that were compared
 * @param unpaired the departures that were left out, since their partner has no outcome
 * @param fareboxRevenue that of its departures compared. It differs from {@code baselineRevenue} by
 *     the gain and by the luck that the analysis could account for
 */
public record MeasuredGain(
    Estimate share,
    Estimate money,
    int pairs,
    int unpaired,
    double fareboxRevenue,
    double baselineRevenue) {

  /** A figure with its 95 % interval. */
  public record Estimate(double value, double low, double high) {}

  /**
   * Measures the gain on the departures that have left. It is empty until seven pairs of dates are
   * complete, which takes a daily service two or three weeks, and while an arm has earned next to
   * nothing.
   */
  public static Optional<MeasuredGain> of(Assignment assignment, List<DepartureRevenue> outcomes) {
    List<List<Pair>> clusters = Pair.clusters(outcomes);
    List<Pair> pairs = clusters.stream().flatMap(List::stream).toList();
    double both = pairs.stream().mapToDouble(Pair::revenue).sum();
    double ahead =
        pairs.stream().mapToDouble(pair -> pair.sign(assignment) * pair.difference()).sum();
    return Comparison.of(clusters, assignment)
        .map(
            comparison ->
                new MeasuredGain(
                    estimate(comparison, Math::expm1),
                    // If the arms earn in the ratio r, they differ by (r − 1) / (r + 1) of both.
                    estimate(comparison, logRatio -> both * Math.tanh(logRatio / 2)),
                    pairs.size(),
                    outcomes.size() - 2 * pairs.size(),
                    (both + ahead) / 2,
                    (both - ahead) / 2));
  }

  private static Estimate estimate(Comparison comparison, DoubleUnaryOperator fromLogRatio) {
    return new Estimate(
        fromLogRatio.applyAsDouble(comparison.logRatio()),
        fromLogRatio.applyAsDouble(comparison.logRatio() - comparison.reach()),
        fromLogRatio.applyAsDouble(comparison.logRatio() + comparison.reach()));
  }

  /** Whether the interval rules out that the arms earn the same. */
  public boolean isSignificant() {
    return share.low() > 0 || share.high() < 0;
  }
}
