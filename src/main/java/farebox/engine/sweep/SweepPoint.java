package farebox.engine.sweep;

import farebox.engine.run.PolicyFigures;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The run at one value of a sweep. Its field names are a JSON contract.
 *
 * @param run the id of the run, which has all the detail
 * @param results in the order of the request, which is the same at every point
 */
public record SweepPoint(
    double value,
    long run,
    RunResult.@Nullable UpperBound bound,
    List<PolicyResult.Summary> results) {

  public @Nullable Double boundValue() {
    return bound == null ? null : bound.value();
  }

  public PolicyResult.Summary best() {
    return PolicyFigures.ranked(results).get(0);
  }

  /** Whether a policy earns most here, or cannot be told apart from the one that does. */
  public boolean isAmongBest(int policy, int replications) {
    return results.get(policy).differenceTo(best()).profit().interval(replications).withinNoise();
  }
}
