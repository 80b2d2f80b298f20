package farebox.engine.run;

import farebox.engine.simulation.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a {@link PolicyResult} by which policies are compared across runs. Its field names
 * are a JSON contract.
 *
 * @param coaches those of all trains together; null where coaches are no decision
 */
public record Headline(
    String policy,
    String label,
    Estimate profit,
    Estimate revenue,
    Estimate coachCost,
    Estimate standingPenalty,
    @Nullable Double gapPercent,
    double loadFactor,
    @Nullable Double congestion,
    @Nullable Double coaches,
    List<PolicyResult.Difference> differences) {

  public static Headline of(PolicyResult result) {
    return new Headline(
        result.policy(),
        result.label(),
        result.profit(),
        result.revenue(),
        result.coachCost(),
        result.standingPenalty(),
        result.gapPercent(),
        result.loadFactor(),
        result.congestion(),
        result.coaches().isEmpty()
            ? null
            : result.coaches().stream()
                .mapToDouble(train -> train.reserved() + train.unreserved())
                .sum(),
        result.differences());
  }

  /** Its profit less that of a policy in the same run, paired by replication. */
  public Estimate leadOver(Headline other) {
    return differences.stream()
        .filter(difference -> difference.against().equals(other.label))
        .map(PolicyResult.Difference::profit)
        .findFirst()
        .orElseGet(() -> new Estimate(0, 0));
  }

  /** What is left in the till: the standing penalty is a judgement, and is paid to no one. */
  public double profitBeforePenalty() {
    return revenue.mean() - coachCost.mean();
  }
}
