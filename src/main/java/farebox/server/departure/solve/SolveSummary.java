package farebox.server.departure.solve;

import farebox.server.departure.SolveCause;
import farebox.server.job.JobStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A solve as REST and pages show it.
 *
 * @param status running, done or failed
 * @param level the factor by which the forecast's demand was scaled
 * @param publishedAt when its prices went on sale; null if they never did
 */
public record SolveSummary(
    long id,
    SolveCause cause,
    JobStatus status,
    @Nullable String failure,
    Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String requestedBy,
    long scenario,
    int revision,
    long seatsSold,
    double level,
    SolveChanges.Tally changed,
    @Nullable Instant publishedAt) {

  public static SolveSummary of(Solve solve) {
    return new SolveSummary(
        solve.id(),
        solve.cause,
        solve.status(),
        solve.failure(),
        solve.createdAt(),
        solve.finishedAt(),
        solve.createdBy(),
        solve.revision.scenario().id(),
        solve.revision.number(),
        solve.seatsSold,
        solve.level,
        solve.tally,
        solve.publishedAt);
  }
}
