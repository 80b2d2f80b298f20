package farebox.server.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The queues of jobs, shared through PostgreSQL by every process on the database. */
@Singleton
public class Jobs {
  private static final int MISSED_HEARTBEATS = 4;
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

  private final Map<String, Scheduler> byTask = new HashMap<>();
  private final List<Scheduler> working = new ArrayList<>();
  private final Event<Enqueued> enqueued;

  Jobs(
      DataSource database,
      Instance<Job> jobs,
      Event<Enqueued> enqueued,
      Threads threads,
      @ConfigProperty(name = "farebox.jobs.heartbeat") Duration heartbeat) {
    this.enqueued = enqueued;
    for (JobQueue lane : JobQueue.values()) {
      List<Task<?>> tasks =
          jobs.stream().filter(job -> job.lane() == lane).<Task<?>>map(Job::task).toList();
      Scheduler scheduler =
          Scheduler.create(database, tasks)
              .tableName(lane.table())
              .threads(Math.max(1, threads.jobsAtOnce(lane)))
              .enablePriority()
              // It takes a job only for a thread that is free, and looks as soon as one is.
              .pollUsingLockAndFetch(0.99, 1)
              .pollingInterval(lane.polling())
              .heartbeatInterval(heartbeat)
              .missedHeartbeatsLimit(MISSED_HEARTBEATS)
              .shutdownMaxWait(SHUTDOWN_WAIT)
              .build();
      tasks.forEach(task -> byTask.put(task.getName(), scheduler));
      if (threads.jobsAtOnce(lane) > 0) {
        working.add(scheduler);
      }
    }
  }

  /** Adds a job in the caller's transaction, so that it exists exactly if the caller's rows do. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void enqueue(TaskInstance<?> job) {
    enqueue(job, Instant.now());
  }

  /**
   * The same, for a given time. Of the jobs that are due, the highest priority goes first, and then
   * the earliest.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void enqueue(TaskInstance<?> job, Instant due) {
    Scheduler scheduler = Objects.requireNonNull(byTask.get(job.getTaskName()));
    scheduler.scheduleIfNotExists(job, due);
    enqueued.fire(new Enqueued(scheduler));
  }

  void start(@Observes StartupEvent event) {
    working.forEach(Scheduler::start);
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Enqueued event) {
    event.scheduler().triggerCheckForDueExecutions();
  }

  void stop(@Observes ShutdownEvent event) {
    working.forEach(Scheduler::stop);
  }

  record Enqueued(Scheduler scheduler) {}
}
