package farebox.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Comparison} without its detail, so small that a page can read those of many runs.
 *
 * @param results in the order of the request
 */
public record Headlines(Comparison.@Nullable Ceiling bound, List<Headline> results) {

  public static Headlines of(Comparison comparison) {
    return new Headlines(
        comparison.bound(), comparison.results().stream().map(Headline::of).toList());
  }
}
