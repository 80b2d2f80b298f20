package farebox.server.sweep;

import farebox.server.job.JobStatus;
import farebox.server.run.Run;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sweep with its runs, the lowest value first. */
public record SweepState(Sweep sweep, List<Run> runs) {

  /** It is under way while any of its runs is, and done only if all are. */
  public JobStatus status() {
    Set<JobStatus> found = runs.stream().map(Run::status).collect(Collectors.toSet());
    if (found.size() == 1) {
      return runs.get(0).status();
    }
    if (found.stream().anyMatch(JobStatus::isUnderWay)) {
      return JobStatus.RUNNING;
    }
    return found.contains(JobStatus.FAILED) ? JobStatus.FAILED : JobStatus.CANCELLED;
  }

  public double progress() {
    return runs.stream().mapToDouble(Run::progress).average().orElse(0);
  }

  /** Why the first of its runs to fail did so. */
  public @Nullable String failure() {
    return runs.stream()
        .filter(run -> run.failure() != null)
        .map(run -> "Run " + run.id() + ": " + run.failure())
        .findFirst()
        .orElse(null);
  }

  public List<Double> values() {
    return runs.stream().map(SweepState::valueOf).toList();
  }

  static double valueOf(Run run) {
    return Objects.requireNonNull(run.variation()).value();
  }
}
