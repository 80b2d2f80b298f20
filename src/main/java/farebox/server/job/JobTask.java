package farebox.server.job;

import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;

/** The one task of a {@link Job}, which its kind's {@link JobWork} carries out. */
@Singleton
class JobTask implements TaskHandler<Job> {
  static final String NAME = "job";

  private final Jobs jobs;
  private final Clock clock;

  JobTask(Jobs jobs, Clock clock) {
    this.jobs = jobs;
    this.clock = clock;
  }

  static String idOf(Job job) {
    return job.id() + "/" + job.round();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Job> start(String id) {
    return step(id, Job::start);
  }

  @Override
  public void work(Job task, Progress progress) {
    try (var workers = Workers.allCores()) {
      Consumer<Job> store = jobs.workOf(task).work(task.id(), workers, progress);
      QuarkusTransaction.requiringNew()
          .run(() -> step(idOf(task), store.andThen(job -> job.succeed(clock.instant()))));
    }
  }

  @Override
  public boolean advance(Job task, double share) {
    return step(idOf(task), job -> job.advance(share)).isPresent();
  }

  @Override
  public void handBack(Job task) {
    step(idOf(task), job -> job.reset(JobStatus.QUEUED));
  }

  @Override
  public void fail(Job task, String reason) {
    step(idOf(task), job -> job.fail(reason, clock.instant()));
  }

  /** Changes the job under its lock, unless it has ended or has been queued again since. */
  private static Optional<Job> step(String id, Consumer<Job> change) {
    Optional<Job> wanted =
        JobRecord.lockUnderWay(Job.class, Long.parseLong(id.substring(0, id.indexOf('/'))))
            .filter(job -> idOf(job).equals(id));
    wanted.ifPresent(change);
    return wanted;
  }
}
