package farebox.engine.run;

import farebox.engine.bound.Bound;
import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of several bounds. Each stands alone, so one that fails costs only its own value. The
 * field names are a JSON contract.
 *
 * @param warnings a sentence for each bound that failed
 */
public record BoundResults(List<Result> bounds, List<String> warnings) {
  /** One bound's value, which is not valid if it is no true upper bound for the scenario. */
  public record Result(String id, double value, boolean valid, double seconds) {}

  /** Works the bounds out in turn. Only a cancellation ends it early. */
  public static BoundResults compute(
      List<Bound> bounds, Function<Bound, Settings> settings, Problem problem) {
    List<Result> results = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int at = 0; at < bounds.size(); at++) {
      Bound bound = bounds.get(at);
      Progress part =
          problem.progress().part(at / (double) bounds.size(), (at + 1.0) / bounds.size());
      try {
        results.add(
            compute(bound, problem.with(settings.apply(bound)).using(problem.workers(), part)));
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
        // A solver's native library may be missing, and a large model may not fit in memory.
        String cause =
            failure instanceof SolveFailedException ? failure.getMessage() : failure.toString();
        warnings.add("The bound " + bound.id() + " failed, and is left out: " + cause);
      }
    }
    return new BoundResults(List.copyOf(results), List.copyOf(warnings));
  }

  private static Result compute(Bound bound, Problem problem) {
    var watch = new Stopwatch();
    Bound.Value found = bound.compute(problem);
    if (!Double.isFinite(found.value())) {
      throw new SolveFailedException("Its value is " + found.value() + ".");
    }
    return new Result(bound.id(), found.value(), found.valid(), watch.seconds());
  }

  /** The lowest valid one; null if there is none. */
  RunResult.@Nullable UpperBound tightest() {
    return bounds.stream()
        .filter(Result::valid)
        .min(Comparator.comparingDouble(Result::value))
        .map(lowest -> new RunResult.UpperBound(lowest.id(), lowest.value()))
        .orElse(null);
  }
}
