package farebox.server.run;

import farebox.engine.run.RunResult;
import farebox.server.job.JobStatus;
import farebox.server.run.view.Contender;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;

/**
 * Moves a run on to its end. A step leaves a finished run alone, so a cancellation is final and a
 * job that runs twice stores one result.
 */
@ApplicationScoped
@Transactional
class RunLifecycle {
  /** Finer progress is not written, so that many workers do not queue for the run's row. */
  private static final double VISIBLE_PROGRESS = 0.005;

  record Standpoint(JobStatus status, double settled, double progress) {}

  /**
   * Records the progress, and says whether the run is still wanted.
   *
   * @param unsettled the share of the run that one shard has done and not yet stored
   */
  boolean advance(long id, double unsettled) {
    Standpoint run =
        Run.getEntityManager()
            .createQuery(
                "select status, settled, progress from Run where id = ?1", Standpoint.class)
            .setParameter(1, id)
            .getSingleResult();
    double done = Math.min(1, run.settled() + unsettled);
    if (done >= run.progress() + VISIBLE_PROGRESS) {
      Run.update(
          "progress = ?1 where id = ?2 and progress < ?1 and status = ?3",
          done,
          id,
          JobStatus.RUNNING);
    }
    return run.status().isUnderWay();
  }

  void succeed(long id, RunResult comparison) {
    underWay(id)
        .ifPresent(
            run -> {
              new StoredResult(id, comparison).persist();
              run.succeed(Contender.ranked(comparison).get(0));
            });
  }

  void fail(long id, String reason) {
    underWay(id).ifPresent(run -> run.fail(reason));
  }

  /** Locks the run until the caller's transaction ends. Empty if it is finished. */
  static Optional<Run> underWay(long id) {
    return Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .filter(run -> run.status().isUnderWay());
  }
}
