package farebox.server.run;

import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
import farebox.engine.work.Workers;
import farebox.server.job.DurableTask;
import farebox.server.job.DurableTask.Outcome;
import farebox.server.job.Failures;
import farebox.server.job.Job;
import farebox.server.job.JobQueue;
import farebox.server.job.ProgressRelay;
import farebox.server.job.Threads;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Takes a shard from the queue, and decides what follows if the work is stopped or fails. */
@Singleton
class ShardJob implements Job {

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
  public JobQueue lane() {
    return JobQueue.SHARDS;
  }

  @Override
  public Task<?> task() {
    return DurableTask.named(Shards.TASK, this::turn);
  }

  private Outcome turn(String id, ExecutionContext context) {
    boolean suspect = context.getExecution().consecutiveFailures >= SUSPECT;
    Lock lock = suspect ? company.writeLock() : company.readLock();
    lock.lock();
    try {
      return shards
          .start(Long.parseLong(id))
          .map(shard -> attempt(shard, context))
          .orElse(Outcome.OVER);
    } finally {
      lock.unlock();
    }
  }

  private Outcome attempt(StoredShard shard, ExecutionContext context) {
    long run = shard.runId();
    try (var workers = new Workers(threads.forRuns());
        var progress =
            new ProgressRelay(
                done ->
                    !context.getSchedulerState().isShuttingDown()
                        && lifecycle.advance(run, done))) {
      work.work(shard, workers, progress);
    } catch (CancellationException stopped) {
      return shards.handBack(shard.id()) ? Outcome.HANDED_BACK : Outcome.OVER;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      if (Failures.comesFromTheDatabase(failure)) {
        throw failure;
      }
      lifecycle.fail(run, Failures.reasonFor("Run " + run, failure));
    }
    return Outcome.OVER;
  }
}
