package farebox.server.schedule;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as REST and pages show it.
 *
 * @param lastRun the id of the last run that it started
 * @param failure why it started no run when it was last due
 */
public record ScheduleSummary(
    long id,
    String name,
    long scenario,
    String cron,
    String timeZone,
    Instant nextRunAt,
    @Nullable Long lastRun,
    @Nullable String failure,
    Instant createdAt,
    @Nullable String createdBy) {

  static ScheduleSummary of(RunSchedule schedule) {
    return new ScheduleSummary(
        schedule.id(),
        schedule.name,
        schedule.scenarioId,
        schedule.cron,
        schedule.timeZone.getId(),
        schedule.nextRunAt,
        schedule.lastRunId,
        schedule.failure,
        schedule.createdAt,
        schedule.createdBy);
  }
}
