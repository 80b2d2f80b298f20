package farebox.server.run;

import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.run.Shard;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Replications of one policy, from {@code first} up to and not including {@code end}.
 *
 * @param policy its place in {@link Runner#choices}
 */
record Stretch(int policy, int first, int end) {
  /** A piece splits again when its time is up, so this bounds the queue and not the workers. */
  private static final int MAX_PIECES = 8;

  Stretch upTo(int earlierEnd) {
    return new Stretch(policy, first, earlierEnd);
  }

  /** What a shard left of it, in equal pieces that take at least so long at the shard's pace. */
  List<Stretch> after(Shard done, double leastSeconds) {
    long left = (long) end - done.end();
    double secondsLeft = left * done.seconds() / done.outcomes().size();
    int pieces =
        (int)
            Math.min(left, Math.max(1, Math.min(MAX_PIECES, (long) (secondsLeft / leastSeconds))));
    return IntStream.range(0, pieces)
        .mapToObj(
            piece ->
                new Stretch(
                    policy,
                    done.end() + (int) (left * piece / pieces),
                    done.end() + (int) (left * (piece + 1) / pieces)))
        .toList();
  }

  /** The share of a run's progress that the solve makes up; it counts with the first stretch. */
  double solveShare(RunRequest request) {
    return first == 0 ? Runner.SOLVING * policyShare(request) : 0;
  }

  /** The same for the solve and the replications together. */
  double share(RunRequest request) {
    return solveShare(request)
        + (1 - Runner.SOLVING) * policyShare(request) * (end - first) / request.replications();
  }

  private static double policyShare(RunRequest request) {
    return (1 - Runner.SOLVING) / Runner.choicesFor(request).size();
  }
}
