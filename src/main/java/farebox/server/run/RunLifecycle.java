package farebox.server.run;

import farebox.engine.index.IndexedScenario;
import farebox.engine.study.Comparison;
import farebox.engine.study.RunRequest;
import farebox.server.run.view.Contender;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Moves a run from one status to the next. Each step locks the run and leaves a finished one alone,
 * so a cancellation is final and a job that runs twice stores one result.
 */
@ApplicationScoped
@Transactional
class RunLifecycle {
  static final int MOST_ATTEMPTS = 5;

  private final Runs runs;
  private final String version;

  RunLifecycle(Runs runs, @ConfigProperty(name = "quarkus.application.version") String version) {
    this.runs = runs;
    this.version = version;
  }

  record Work(IndexedScenario scenario, RunRequest request) {}

  /** Whether there is still work to do. A run that keeps killing its process is given up. */
  boolean start(long id) {
    Optional<Run> found = underWay(id);
    found.ifPresent(
        run -> {
          if (run.attempts() < MOST_ATTEMPTS) {
            run.start(version);
          } else {
            run.fail(
                "The process died "
                    + MOST_ATTEMPTS
                    + " times during this run. It may need more memory than the machine has.");
          }
        });
    return found.filter(run -> run.status().isUnderWay()).isPresent();
  }

  Work workOf(long id) {
    Run run = Run.findById(id);
    return new Work(runs.scenario(run), run.request());
  }

  /** Records the progress, and says whether the run is still wanted. */
  boolean advance(long id, double done) {
    Optional<Run> found = underWay(id);
    found.ifPresent(run -> run.advance(done));
    return found.isPresent();
  }

  void succeed(long id, Comparison comparison) {

    underWay(id)
        .ifPresent(
            run -> {
              new RunResult(id, comparison).persist();
              run.succeed(Contender.ranked(comparison).get(0));
            });
  }

  void fail(long id, String reason) {
    underWay(id).ifPresent(run -> run.fail(reason));
  }

  void cancel(long id) {
    underWay(id).ifPresent(Run::cancel);
  }

  /** Whether the run went back to the queue, which it does unless it was cancelled. */
  boolean requeue(long id) {
    Optional<Run> found = underWay(id);
    found.ifPresent(Run::requeue);
    return found.isPresent();
  }

  private static Optional<Run> underWay(long id) {
    return Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .filter(run -> run.status().isUnderWay());
  }
}
