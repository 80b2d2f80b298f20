package farebox.engine.sweep;

import farebox.engine.run.PolicyResult;
import farebox.engine.simulation.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one policy earns more than another along a sweep, on the same customers.
 *
 * @param policy the label of the one
 * @param over the label of the other
 */
public record Gain(String policy, String over, List<Step> steps) {

  /**
   * The gain at one value.
   *
   * @param percent of the other's profit; null where it makes none
   */
  public record Step(
      double value, Estimate profit, @Nullable Double percent, boolean withinNoise) {}

  /** The gain of the policy at one place in the request over that at another. */
  public static Gain of(List<SweepPoint> points, int policy, int over, int replications) {
    List<PolicyResult.Summary> first = points.get(0).results();
    return new Gain(
        first.get(policy).label(),
        first.get(over).label(),
        points.stream().map(point -> step(point, policy, over, replications)).toList());
  }

  private static Step step(SweepPoint point, int policy, int over, int replications) {
    PolicyResult.Summary other = point.results().get(over);
    Estimate lead = point.results().get(policy).differenceTo(other).profit();
    double base = other.profit().mean();
    return new Step(
        point.value(),
        lead,
        base > 0 ? 100 * lead.mean() / base : null,
        lead.interval(replications).withinNoise());
  }
}
