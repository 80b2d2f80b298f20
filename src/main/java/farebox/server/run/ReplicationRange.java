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
record ReplicationRange(int policy, int first, int end) {
  /** This limits the length of the queue, not the parallelism: each piece may split again. */
  private static final int MAX_PIECES = 8;

  ReplicationRange upTo(int earlierEnd) {
    return new ReplicationRange(policy, first, earlierEnd);
  }

  /** Splits what a shard left undone into equal ranges, each worth at least so many seconds. */
  List<ReplicationRange> after(Shard done, double leastSeconds) {
    long left = (long) end - done.end();
    double secondsLeft = left * done.seconds() / done.outcomes().size();
    int pieces =
        (int)
            Math.min(left, Math.max(1, Math.min(MAX_PIECES, (long) (secondsLeft / leastSeconds))));
    return IntStream.range(0, pieces)
        .mapToObj(
            piece ->
                new ReplicationRange(
                    policy,
                    done.end() + (int) (left * piece / pieces),
                    done.end() + (int) (left * (piece + 1) / pieces)))
        .toList();
  }

  /** The share of a run's progress that the solve makes up; it counts with the first range. */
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
