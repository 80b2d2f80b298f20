package farebox.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RunResult} without its detail, so small that a page can read those of many runs.
 *
 * @param results in the order of the request
 */
public record Headlines(RunResult.@Nullable UpperBound bound, List<Headline> results) {

  public static Headlines of(RunResult comparison) {
    return new Headlines(
        comparison.bound(), comparison.results().stream().map(Headline::of).toList());
  }
}
