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
import java.util.List;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The queue of jobs, shared through PostgreSQL by every process on the database. */
@Singleton
public class Jobs {
  private static final int MISSED_HEARTBEATS = 4;
  private static final Duration POLLING = Duration.ofSeconds(1);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

  private final Scheduler scheduler;
  private final Event<Enqueued> enqueued;

  Jobs(
      DataSource database,
      Instance<Job> jobs,
      Event<Enqueued> enqueued,
      @ConfigProperty(name = "farebox.jobs.threads") int threads,
      @ConfigProperty(name = "farebox.jobs.heartbeat") Duration heartbeat) {
    this.enqueued = enqueued;
    List<Task<?>> tasks = jobs.stream().<Task<?>>map(Job::task).toList();
    scheduler =
        Scheduler.create(database, tasks)
            .threads(threads)
            .pollingInterval(POLLING)
            .heartbeatInterval(heartbeat)
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(SHUTDOWN_WAIT)
            .build();
  }

  /** Adds a job in the caller's transaction, so that it exists exactly if the caller's rows do. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void enqueue(TaskInstance<?> job) {
    scheduler.scheduleIfNotExists(job, Instant.now());
    enqueued.fire(new Enqueued());
  }

  void start(@Observes StartupEvent event) {
    scheduler.start();
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Enqueued event) {
    scheduler.triggerCheckForDueExecutions();
  }

  void stop(@Observes ShutdownEvent event) {
    scheduler.stop();
  }

  record Enqueued() {}
}
