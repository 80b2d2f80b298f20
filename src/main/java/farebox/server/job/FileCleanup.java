package farebox.server.job;

import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.engine.work.Progress;
import farebox.server.clock.DueWork;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;

/** Deletes the uploaded files of jobs that no longer need them. */
@Singleton
class FileCleanup implements DueWork, TaskHandler<Job> {
  private static final int MAX_QUEUED = 10;
  private static final String DUE =
      "filesUntil <= ?1 and (status is null or status not in (QUEUED, RUNNING)) order by id";

  private final Jobs jobs;
  private final Provider<TaskQueues> tasks;
  private final Clock clock;

  /** The queues are made from their handlers, so this one can ask for them only later. */
  FileCleanup(Jobs jobs, Provider<TaskQueues> tasks, Clock clock) {
    this.jobs = jobs;
    this.tasks = tasks;
    this.clock = clock;
  }

  @Override
  @Transactional
  public void startDue() {
    Job.<Job>find(DUE, clock.instant())
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .range(0, MAX_QUEUED - 1)
        .list()
        .forEach(job -> tasks.get().enqueue(name(), job.id(), Priority.LOW));
  }

  @Override
  public String name() {
    return "delete-files";
  }

  @Override
  public Optional<Job> start(String id) {
    return lockIfDue(Long.parseLong(id));
  }

  @Override
  public void work(Job task, Progress progress) {
    byte[] output = jobs.workOf(task).outputInPlaceOfFiles(task.id());
    QuarkusTransaction.requiringNew()
        .run(() -> lockIfDue(task.id()).ifPresent(job -> job.deleteFiles(output)));
  }

  /** Files from which no output can be made are of no further use either. */
  @Override
  public void fail(Job task, String reason) {
    lockIfDue(task.id()).ifPresent(job -> job.deleteFiles(null));
  }

  private Optional<Job> lockIfDue(long id) {
    return Optional.of(jobs.locked(id)).filter(job -> job.areFilesDue(clock.instant()));
  }
}
