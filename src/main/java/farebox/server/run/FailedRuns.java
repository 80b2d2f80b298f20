package farebox.server.run;

import farebox.engine.season.Alert;
import farebox.server.job.JobStatus;
import farebox.server.web.Alerts;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** The runs that failed in the last week. */
@ApplicationScoped
class FailedRuns implements Alerts {
  private static final Duration RECENT = Duration.ofDays(7);
  private static final int SHOWN = 3;

  private final Clock clock;

  FailedRuns(Clock clock) {
    this.clock = clock;
  }

  @Override
  public List<Alert> alerts() {
    return Run.<Run>find(
            "status = ?1 and createdAt > ?2 order by id desc",
            JobStatus.FAILED,
            clock.instant().minus(RECENT))
        .page(0, SHOWN)
        .list()
        .stream()
        .map(
            run ->
                new Alert(
                    "Run %d, “%s”, failed.".formatted(run.id(), run.name()), RunDisplay.path(run)))
        .toList();
  }
}
