package farebox.server.line;

import farebox.engine.run.PolicyChoice;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Author;
import farebox.server.clock.Cron;
import farebox.server.database.IdentityEntity;
import farebox.server.departure.SolveCause;
import io.vertx.core.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A network on sale for a rolling run of dates. Lock it before any change. */
@Entity
@DynamicUpdate
public class Line extends IdentityEntity {

  private static final Duration FIRST_RETRY = Duration.ofMinutes(1);
  private static final int MAX_DOUBLINGS = 6;

  private long revisionId;
  private ZoneId timeZone;
  private byte[] policy;
  private String settings;
  private String columns;
  private Instant createdAt;
  private @Nullable String createdBy;

  private long inputVersion;
  private long version;
  private long fetchedVersion;

  @Enumerated(EnumType.STRING)
  private @Nullable SolveCause wanted;

  private @Nullable String wantedBy;
  private Instant scheduledAt;
  private @Nullable Instant retryAt;
  private int failures;
  private @Nullable String failure;

  protected Line() {}

  Line(long revisionId, ZoneId timeZone, PolicyChoice policy, LineSettings settings, Instant now) {
    this.revisionId = revisionId;
    this.timeZone = timeZone;
    columns = Json.encode(ConfirmedColumns.NONE);
    createdAt = now;
    createdBy = Author.current();
    configure(policy, settings, now);
    requestPricing(SolveCause.FIRST, createdBy);
  }

  final void configure(PolicyChoice newPolicy, LineSettings newSettings, Instant now) {
    policy = JsonOutput.compact(out -> RunRequestJson.write(out, newPolicy));
    settings = Json.encode(newSettings);
    scheduledAt = new Cron(newSettings.schedule(), timeZone).after(now);
  }

  public void remember(ConfirmedColumns confirmed) {
    columns = Json.encode(confirmed);
  }

  /** Asks for a pricing of all dates. If one is waiting already, it serves both requests. */
  public final void requestPricing(SolveCause cause, @Nullable String by) {
    if (wanted == null) {
      wanted = cause;
      wantedBy = by;
    }
  }

  /** Says that what it is priced from has changed, which outdates any pricing under way. */
  public void changeInput(SolveCause cause, @Nullable String by) {
    inputVersion++;
    requestPricing(cause, by);
  }

  /** Why all its dates are to be priced now, if they are. */
  public Optional<SolveCause> due(Instant now) {
    if (wanted != null) {
      return Optional.of(wanted);
    }
    if (!scheduledAt.isAfter(now)) {
      return Optional.of(SolveCause.SCHEDULE);
    }
    return retryAt == null || retryAt.isAfter(now)
        ? Optional.empty()
        : Optional.of(SolveCause.RETRY);
  }

  /** However many nights were missed, this one pricing catches up. */
  public void startPricing(Instant now) {
    wanted = null;
    wantedBy = null;
    retryAt = null;
    scheduledAt = new Cron(settings().schedule(), timeZone).after(now);
  }

  public void priced() {
    failures = 0;
    failure = null;
  }

  /** The wait for the next try doubles from a minute to about an hour. */
  public void failPricing(String reason, Instant now) {
    retryAt = now.plus(FIRST_RETRY.multipliedBy(1L << Math.min(failures++, MAX_DOUBLINGS)));
    failure = reason;
  }

  public void failUpload(String reason) {
    failure = reason;
  }

  /** Gives the version under which controls go out now. */
  public long nextVersion() {
    return ++version;
  }

  public LocalDate today(Instant now) {
    return LocalDate.ofInstant(now, timeZone);
  }

  /** The first timetable. {@link Adjustments} has any later ones. */
  public long revisionId() {
    return revisionId;
  }

  public ZoneId timeZone() {
    return timeZone;
  }

  public PolicyChoice policy() {
    return Document.read(policy, RunRequestJson::policy);
  }

  public LineSettings settings() {
    return Json.decodeValue(settings, LineSettings.class);
  }

  public String name() {
    return settings().name();
  }

  public ConfirmedColumns columns() {
    return Json.decodeValue(columns, ConfirmedColumns.class);
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public long inputVersion() {
    return inputVersion;
  }

  /** 0 until controls have gone out. */
  public long version() {
    return version;
  }

  /** The last version that was fetched with an analyst's rights, as a sales system does. */
  public long fetchedVersion() {
    return fetchedVersion;
  }

  public @Nullable String wantedBy() {
    return wantedBy;
  }

  public Instant nextPricingAt() {
    return retryAt != null && retryAt.isBefore(scheduledAt) ? retryAt : scheduledAt;
  }

  /** Why the last upload or pricing failed; null once all dates have been priced since. */
  public @Nullable String failure() {
    return failure;
  }
}
