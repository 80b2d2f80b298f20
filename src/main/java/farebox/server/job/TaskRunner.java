package farebox.server.job;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.engine.work.Progress;
import farebox.server.database.Outage;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;

/**
 * Takes the tasks of one handler through their life cycle.
 *
 * @param isolation shared by the runners of a queue; a task that holds its write lock runs alone
 */
record TaskRunner<T>(TaskHandler<T> handler, ReadWriteLock isolation, BackgroundThreads threads) {
  static final int MAX_ATTEMPTS = 5;

  /** After so many interruptions a task runs alone, so that its crashes count against no other. */
  private static final int ISOLATED_AFTER = 2;

  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);
  private static final long PROGRESS_MILLIS = 500;
  private static final long STOPPING_MILLIS = 2000;
  private static final String COUNT_ATTEMPT =
      "update %s set attempts = attempts + ?1 where task_name = ?2 and task_instance = ?3 returning attempts";

  Task<Void> task() {
    return Tasks.custom(handler.name(), Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute((instance, context) -> run(instance.getId(), context));
  }

  private CompletionHandler<Void> run(String id, ExecutionContext context) {
    boolean alone = context.getExecution().consecutiveFailures >= ISOLATED_AFTER;
    Lock lock = alone ? isolation.writeLock() : isolation.readLock();
    lock.lock();
    try {
      T task = QuarkusTransaction.requiringNew().call(() -> start(id)).orElse(null);
      if (task == null || workToEnd(id, task, context.getSchedulerState())) {
        return new CompletionHandler.OnCompleteRemove<>();
      }
      QuarkusTransaction.requiringNew().run(() -> handBack(id, task));
      return (end, queue) -> queue.reschedule(end, end.getExecution().executionTime);
    } finally {
      lock.unlock();
    }
  }

  private Optional<T> start(String id) {
    Optional<T> task = handler.start(id);
    if (task.isPresent() && countAttempts(id, 1) > MAX_ATTEMPTS) {
      handler.fail(
          task.get(),
          "The process died or lost its database %d times over the same work. It may need more memory than the machine has."
              .formatted(MAX_ATTEMPTS));
      return Optional.empty();
    }
    return task;
  }

  private void handBack(String id, T task) {
    handler.handBack(task);
    countAttempts(id, -1);
  }

  /**
   * Returns false if the process stops first. The work has a thread of its own, so it never waits
   * to report its progress, and a stop need not wait long for a solver that reports none.
   */
  private boolean workToEnd(String id, T task, SchedulerState scheduler) {
    var progress = new SharedProgress();
    Future<?> work = threads.start(() -> handler.work(task, progress));
    while (!scheduler.isShuttingDown() && !Thread.currentThread().isInterrupted()) {
      try {
        work.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
        return true;
      } catch (TimeoutException stillWorking) {
        store(task, progress);
      } catch (ExecutionException failed) {
        if (!scheduler.isShuttingDown()) {
          fail(id, task, Objects.requireNonNull(failed.getCause()));
          return true;
        }
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
      }
    }
    progress.wanted = false;
    awaitBriefly(work);
    return false;
  }

  /** Lets cancelled work roll back its transaction before the database is closed under it. */
  private static void awaitBriefly(Future<?> work) {
    try {
      work.get(STOPPING_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException unfinished) {
      Log.debug("The work was left unfinished", unfinished);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private void store(T task, SharedProgress progress) {
    try {
      progress.wanted =
          QuarkusTransaction.requiringNew().call(() -> handler.advance(task, progress.share));
    } catch (RuntimeException e) {
      // The work goes on while the database is away, since only its result has to be stored.
      Log.debug("Progress was not stored", e);
    }
  }

  private void fail(String id, T task, Throwable failure) {
    if (Outage.isTransient(failure)) {
      // The scheduler tries a task again if it throws.
      throw new CompletionException(failure);
    }
    if (!(failure instanceof CancellationException)) {
      String reason = Failures.reasonFor("Task " + handler.name() + " " + id, failure);
      QuarkusTransaction.requiringNew().run(() -> handler.fail(task, reason));
    }
  }

  private int countAttempts(String id, int change) {
    return Panache.getSession()
        .createNativeQuery(COUNT_ATTEMPT.formatted(handler.queue().table()), Integer.class)
        .setParameter(1, change)
        .setParameter(2, handler.name())
        .setParameter(3, id)
        .uniqueResultOptional()
        .orElse(0);
  }

  /** Carries the progress from the work's thread to the scheduler's, and a cancellation back. */
  private static final class SharedProgress implements Progress {
    volatile double share;
    volatile boolean wanted = true;

    @Override
    public void report(double done) {
      if (!wanted) {
        throw new CancellationException();
      }
      share = done;
    }
  }
}
