package farebox.engine.run;

import farebox.engine.simulation.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run. Its field names, and those of the records within it, are the JSON contract:
 * add freely, rename nothing.
 *
 * @param bound the tightest valid bound that takes seconds at most; null where there is none
 * @param baseline the profit without any control, on the same customers
 * @param best the label of the policy that earned most
 * @param daysBefore the times at which price paths and booking curves are sampled
 * @param results in the order of the request
 * @param warnings what went wrong without spoiling the results, such as a bound that failed
 */
public record RunResult(
    String scenario,
    String currency,
    int replications,
    long seed,
    @Nullable UpperBound bound,
    @Nullable Estimate baseline,
    String best,
    List<Double> daysBefore,
    List<PolicyResult> results,
    List<String> warnings) {

  public record UpperBound(String id, double value) {}

  /** The result without its detail, so small that a page can read those of many runs. */
  public record Summary(@Nullable UpperBound bound, List<PolicyResult.Summary> results) {}

  public Summary summary() {
    return new Summary(bound, results.stream().map(PolicyResult::summary).toList());
  }

  /** The policies, the one that earns most first. */
  public List<PolicyResult> ranked() {
    return PolicyFigures.ranked(results);
  }
}
