package farebox.server.job;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How much this process works on at once. */
@Singleton
public class WorkerThreads {
  /** With two, one long solve holds up no other run, and leaves no core idle. */
  private static final int SHARDS_AT_ONCE = 2;

  private final int forRuns;
  private final int otherJobs;

  WorkerThreads(
      @ConfigProperty(name = "farebox.threads") Optional<Integer> forRuns,
      @ConfigProperty(name = "farebox.jobs.threads") int otherJobs) {
    this.forRuns = forRuns.orElseGet(Runtime.getRuntime()::availableProcessors);
    this.otherJobs = otherJobs;
  }

  /** The threads that a shard is worked out on; 0 if runs are left to other processes. */
  public int forRuns() {
    return forRuns;
  }

  int tasksAtOnce(TaskQueue queue) {
    return switch (queue) {
      case GENERAL -> otherJobs;
      case SHARDS -> Math.min(SHARDS_AT_ONCE, forRuns);
    };
  }
}
