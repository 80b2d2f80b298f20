package farebox.server.schedule;

import farebox.engine.run.RunRequest;
import farebox.format.run.RunRequestJson;
import farebox.server.clock.Cron;
import farebox.server.database.IdentityEntity;
import farebox.server.run.Run;
import farebox.server.run.view.Baseline;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A run's request, and when to submit it again. */
@Entity
public class RunSchedule extends IdentityEntity {

  long scenarioId;
  String name;
  private byte[] request;
  private @Nullable String baseline;
  private int yearlyCount;
  String cron;
  ZoneId timeZone;
  Instant nextRunAt;
  @Nullable Long lastRunId;
  @Nullable String failure;
  Instant createdAt;
  @Nullable String createdBy;

  protected RunSchedule() {}

  RunSchedule(Run model, Cron times, @Nullable String author, Instant now) {
    scenarioId = model.revision().scenario().id();
    name = model.name();
    request = RunRequestJson.write(model.request());
    baseline = model.baseline().label();
    yearlyCount = model.baseline().timesAYear();
    cron = times.expression();
    timeZone = times.zone();
    nextRunAt = times.after(now);
    createdAt = now;
    createdBy = author;
  }

  void started(Run run, Instant now) {
    lastRunId = run.id();
    failure = null;
    moveOn(now);
  }

  void skipped(String reason, Instant now) {
    failure = reason;
    moveOn(now);
  }

  /** From now rather than from the time that was due, so missed times are caught up once. */
  private void moveOn(Instant now) {
    nextRunAt = new Cron(cron, timeZone).after(now);
  }

  Baseline baseline() {
    return new Baseline(baseline, yearlyCount);
  }

  RunRequest request() {
    return RunRequestJson.read(request).request();
  }
}
