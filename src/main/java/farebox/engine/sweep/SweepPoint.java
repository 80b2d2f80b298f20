package farebox.engine.sweep;

import farebox.engine.run.Headline;
import farebox.engine.run.RunResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The run at one value of a sweep. Its field names are a JSON contract.
 *
 * @param run the id of the run, which has all the detail
 * @param results in the order of the request, which is the same at every point
 */
public record SweepPoint(
    double value, long run, RunResult.@Nullable UpperBound bound, List<Headline> results) {

  public Headline best() {
    return Collections.max(results, Comparator.comparingDouble(one -> one.profit().mean()));
  }

  /** Whether a policy earns most here, or cannot be told apart from the one that does. */
  public boolean isAmongBest(int policy) {
    return results.get(policy).leadOver(best()).withinNoise();
  }
}
