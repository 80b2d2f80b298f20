package farebox.server.run;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.engine.model.InvalidInputException;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.study.Comparison;
import farebox.engine.study.Study;
import farebox.engine.work.Workers;
import farebox.server.job.Job;
import farebox.server.job.ProgressRelay;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;

/** Works a run out. Its figures depend only on what is stored, so it can always start afresh. */
@Singleton
class RunJob implements Job {
  private static final String NAME = "run";
  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

  private final RunLifecycle lifecycle;

  RunJob(RunLifecycle lifecycle) {
    this.lifecycle = lifecycle;
  }

  static TaskInstance<Void> forRun(long id) {
    return new TaskInstance<>(NAME, Long.toString(id));
  }

  @Override
  public Task<?> task() {
    return Tasks.custom(NAME, Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute(this::execute);
  }

  private CompletionHandler<Void> execute(TaskInstance<Void> job, ExecutionContext context) {
    long id = Long.parseLong(job.getId());
    try {
      if (lifecycle.start(id)) {
        lifecycle.succeed(id, compare(id, context.getSchedulerState()));
      }
    } catch (CancellationException stopped) {
      if (lifecycle.requeue(id)) {
        return (completion, operations) -> operations.reschedule(completion, Instant.now());
      }
    } catch (PersistenceException databaseAway) {
      // No fault of the run's: the scheduler tries it again.
      throw databaseAway;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      lifecycle.fail(id, reasonFor(id, failure));
    }
    return new CompletionHandler.OnCompleteRemove<>();
  }

  private Comparison compare(long id, SchedulerState scheduler) {
    RunLifecycle.Work work = lifecycle.workOf(id);
    try (var workers = Workers.allCores();
        var progress =
            new ProgressRelay(done -> !scheduler.isShuttingDown() && lifecycle.advance(id, done))) {
      return new Study(work.scenario(), work.request()).run(workers, progress);
    }
  }

  private static String reasonFor(long id, Throwable failure) {
    if (failure instanceof InvalidInputException || failure instanceof SolveFailedException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Farebox ran out of memory. Run fewer policies at once, or start it with more, as in FAREBOX_JAVA_OPTS=-Xmx8g.";
    }
    Log.errorf(failure, "Run %d failed", id);
    return "Farebox failed (" + failure + "). The server's log has the details.";
  }
}
