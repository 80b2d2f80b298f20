package farebox.server.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The queues of tasks, which every process on the database shares. */
@Singleton
public class TaskQueues {
  private static final int MISSED_HEARTBEATS = 4;
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);

  private final Map<String, Scheduler> byTask = new HashMap<>();
  private final List<Scheduler> working = new ArrayList<>();
  private final Event<Enqueued> enqueued;

  TaskQueues(
      DataSource database,
      @All List<TaskHandler<?>> handlers,
      Event<Enqueued> enqueued,
      WorkerThreads threads,
      BackgroundThreads background,
      @ConfigProperty(name = "farebox.jobs.heartbeat") Duration heartbeat) {
    this.enqueued = enqueued;
    for (TaskQueue queue : TaskQueue.values()) {
      var isolation = new ReentrantReadWriteLock(true);
      List<Task<?>> tasks =
          handlers.stream()
              .filter(handler -> handler.queue() == queue)
              .<Task<?>>map(handler -> new TaskRunner<>(handler, isolation, background).task())
              .toList();
      Scheduler scheduler =
          Scheduler.create(database, tasks)
              .tableName(queue.table())
              .threads(Math.max(1, threads.tasksAtOnce(queue)))
              .enablePriority()
              // These limits fetch a task only for a free thread, and as soon as there is one.
              .pollUsingLockAndFetch(0.99, 1)
              .pollingInterval(queue.polling())
              .heartbeatInterval(heartbeat)
              .missedHeartbeatsLimit(MISSED_HEARTBEATS)
              .shutdownMaxWait(SHUTDOWN_WAIT)
              .build();
      tasks.forEach(task -> byTask.put(task.getName(), scheduler));
      if (threads.tasksAtOnce(queue) > 0) {
        working.add(scheduler);
      }
    }
  }

  /** Queues a task in the caller's transaction, unless one with this id is queued or running. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void enqueue(String name, Object id, int priority) {
    // The scheduler polls by the machine's time, whatever the injected clock says.
    enqueue(name, id, priority, Instant.now());
  }

  /** Of the tasks that are due, the highest priority goes first, and then the earliest. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void enqueue(String name, Object id, int priority, Instant due) {
    Scheduler scheduler = Objects.requireNonNull(byTask.get(name));
    scheduler.scheduleIfNotExists(
        new TaskInstance.Builder<Void>(name, id.toString()).priority(priority).build(), due);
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
