package farebox.server.run;

import farebox.server.job.JobStatus;
import farebox.server.web.HomeNotices;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** The runs that failed in the last week. */
@ApplicationScoped
class FailedRuns implements HomeNotices {
  private static final Duration RECENT = Duration.ofDays(7);
  private static final int SHOWN = 3;

  private final Clock clock;

  FailedRuns(Clock clock) {
    this.clock = clock;
  }

  @Override
  public List<Notice> notices() {
    return Run.<Run>find(
            "status = ?1 and createdAt > ?2 order by id desc",
            JobStatus.FAILED,
            clock.instant().minus(RECENT))
        .page(0, SHOWN)
        .list()
        .stream()
        .map(
            run ->
                new Notice(
                    "Run %d, “%s”, failed.".formatted(run.id(), run.name()), RunDisplay.path(run)))
        .toList();
  }
}
