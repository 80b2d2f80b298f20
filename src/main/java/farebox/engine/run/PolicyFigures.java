package farebox.engine.run;

import java.util.Comparator;
import java.util.List;

/** A policy's result, in full or in summary. */
public sealed interface PolicyFigures permits PolicyResult, PolicyResult.Summary {
  PolicyResult.Summary summary();

  /** The same results, the one that earns most first. */
  static <R extends PolicyFigures> List<R> ranked(List<R> results) {
    return results.stream()
        .sorted(Comparator.comparingDouble(result -> -result.summary().profit().mean()))
        .toList();
  }
}
