package farebox.server.job;

import farebox.server.database.IdentityEntity;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored state that every job has, and the steps of its life cycle. Lock it before a step. */
@MappedSuperclass
public abstract class JobRecord extends IdentityEntity {

  /** Null while the job is a draft. */
  @Enumerated(EnumType.STRING)
  private @Nullable JobStatus status;

  private double progress;
  private @Nullable String failure;
  private Instant createdAt;
  private @Nullable String createdBy;
  private @Nullable Instant finishedAt;

  protected JobRecord() {}

  protected JobRecord(@Nullable JobStatus status, @Nullable String author, Instant now) {
    this.status = status;
    createdBy = author;
    createdAt = now;
  }

  /** Locks a job until the caller's transaction ends. The result is empty if the job has ended. */
  public static <J extends JobRecord> Optional<J> lockUnderWay(Class<J> type, long id) {
    return Optional.ofNullable(
            Panache.getEntityManager().find(type, id, LockModeType.PESSIMISTIC_WRITE))
        .filter(JobRecord::isUnderWay);
  }

  /** Forgets any earlier outcome, and makes the job queued or, for null, a draft. */
  protected void reset(@Nullable JobStatus newStatus) {
    status = newStatus;
    progress = 0;
    failure = null;
    finishedAt = null;
  }

  public void start() {
    status = JobStatus.RUNNING;
  }

  public void advance(double share) {
    progress = Math.max(progress, share);
  }

  public void succeed(Instant now) {
    progress = 1;
    end(JobStatus.DONE, now);
  }

  public void fail(String reason, Instant now) {
    failure = reason;
    end(JobStatus.FAILED, now);
  }

  public void cancel(Instant now) {
    end(JobStatus.CANCELLED, now);
  }

  protected void end(JobStatus outcome, Instant now) {
    status = outcome;
    finishedAt = now;
  }

  public boolean isDraft() {
    return status == null;
  }

  public boolean isUnderWay() {
    return status != null && status.isUnderWay();
  }

  /** A draft has no status, so ask {@link #isDraft} first where there may be one. */
  public JobStatus status() {
    return Objects.requireNonNull(status);
  }

  /** The share of the work that is done, from 0 to 1. */
  public double progress() {
    return progress;
  }

  public @Nullable String failure() {
    return failure;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public @Nullable Instant finishedAt() {
    return finishedAt;
  }
}
