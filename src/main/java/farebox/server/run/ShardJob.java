package farebox.server.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.engine.model.InvalidInputException;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.work.Workers;
import farebox.server.job.Job;
import farebox.server.job.Lane;
import farebox.server.job.ProgressRelay;
import farebox.server.job.Threads;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;

/** Takes a shard from the queue, and decides what follows if the work is stopped or fails. */
@Singleton
class ShardJob implements Job {
  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

  /** A shard that was cut short so often works alone, so that no other is blamed with it. */
  private static final int SUSPECT = 2;

  private final ReadWriteLock company = new ReentrantReadWriteLock(true);
  private final Shards shards;
  private final ShardWork work;
  private final RunLifecycle lifecycle;
  private final Threads threads;

  ShardJob(Shards shards, ShardWork work, RunLifecycle lifecycle, Threads threads) {
    this.shards = shards;
    this.work = work;
    this.lifecycle = lifecycle;
    this.threads = threads;
  }

  @Override
  public Lane lane() {
    return Lane.SHARDS;
  }

  @Override
  public Task<?> task() {
    return Tasks.custom(Shards.TASK, Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute(this::execute);
  }

  private CompletionHandler<Void> execute(TaskInstance<Void> job, ExecutionContext context) {
    boolean suspect = context.getExecution().consecutiveFailures >= SUSPECT;
    Lock lock = suspect ? company.writeLock() : company.readLock();
    lock.lock();
    try {
      Optional<StoredShard> shard = shards.start(Long.parseLong(job.getId()));
      if (shard.isPresent() && !isOverAfterWork(shard.get(), context)) {
        return (completion, operations) -> operations.reschedule(completion, Instant.now());
      }
      return new CompletionHandler.OnCompleteRemove<>();
    } finally {
      lock.unlock();
    }
  }

  private boolean isOverAfterWork(StoredShard shard, ExecutionContext context) {
    long run = shard.runId();
    try (var workers = new Workers(threads.forRuns());
        var progress =
            new ProgressRelay(
                done ->
                    !context.getSchedulerState().isShuttingDown()
                        && lifecycle.advance(run, done))) {
      work.work(shard, workers, progress);
    } catch (CancellationException stopped) {
      return !shards.handBack(shard.id());
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      if (comesFromTheDatabase(failure)) {
        // No fault of the run's: the scheduler tries it again.
        throw failure;
      }
      lifecycle.fail(run, reasonFor(run, failure));
    }
    return true;
  }

  private static boolean comesFromTheDatabase(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof SQLException
                    || cause instanceof PersistenceException
                    || cause instanceof RollbackException);
  }

  private static String reasonFor(long id, Throwable failure) {
    if (failure instanceof InvalidInputException || failure instanceof SolveFailedException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Farebox ran out of memory. Run fewer policies at once, or start it with more, as in FAREBOX_JAVA_OPTS=-Xmx8g.";
    }
    Log.errorf(failure, "Run %d failed", id);
    return "Farebox failed (" + failure + "). The log of the server or worker has the details.";
  }
}
