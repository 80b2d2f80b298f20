package farebox.server.departure;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a departure is next solved, and why. It keeps one time for each cause rather than a queue,
 * so however many were missed, one solve catches up.
 */
@Embeddable
public class SolveSchedule {
  private static final Duration FIRST_RETRY = Duration.ofMinutes(1);
  private static final int MAX_DOUBLINGS = 6;

  private @Nullable Long solved;
  private @Nullable Long running;

  @Enumerated(EnumType.STRING)
  private @Nullable SolveCause wanted;

  private @Nullable String wantedBy;
  private @Nullable Instant scheduledAt;
  private @Nullable Instant checkpointAt;
  private @Nullable Instant refreshAt;
  private @Nullable Instant slumpAt;
  private @Nullable Instant retryAt;

  /** The earliest of these times, for the database to search by. */
  private @Nullable Instant dueAt;

  private int failures;
  private @Nullable String failure;

  /** Asks for a solve. If one is waiting already, it serves both requests. */
  void request(SolveCause cause, @Nullable String by) {
    if (wanted == null || wanted == SolveCause.SURGE) {
      wanted = cause;
      wantedBy = by;
      findDue();
    }
  }

  /** Clears the request or retry that waits, as a line's pricing starts, and says what it was. */
  public Optional<SolveCause> takeRequest() {
    Optional<SolveCause> cause = Optional.ofNullable(wanted);
    wanted = null;
    wantedBy = null;
    retryAt = null;
    findDue();
    return cause;
  }

  void scheduleAt(@Nullable Instant at) {
    scheduledAt = at;
    findDue();
  }

  void expectSlump(@Nullable Instant at) {
    slumpAt = at;
    findDue();
  }

  /** Why a solve is due now, if one is. The more thorough kinds take precedence. */
  public Optional<SolveCause> due(Instant now) {
    if (wanted != null || !hasCome(dueAt, now)) {
      return Optional.ofNullable(wanted);
    }
    if (hasCome(retryAt, now)) {
      return Optional.of(SolveCause.RETRY);
    }
    if (hasCome(scheduledAt, now)) {
      return Optional.of(SolveCause.SCHEDULE);
    }
    if (hasCome(slumpAt, now)) {
      return Optional.of(SolveCause.SLUMP);
    }
    return Optional.of(hasCome(checkpointAt, now) ? SolveCause.CHECKPOINT : SolveCause.REFRESH);
  }

  private static boolean hasCome(@Nullable Instant time, Instant now) {
    return time != null && !time.isAfter(now);
  }

  void start(long solve, @Nullable Instant nextScheduled) {
    running = solve;
    wanted = null;
    wantedBy = null;
    retryAt = null;
    checkpointAt = null;
    refreshAt = null;
    scheduleAt(nextScheduled);
  }

  /** Makes the solve that was started due again, for the same cause. */
  public void undoStart(SolveCause cause, @Nullable String by, Instant startedAt) {
    running = null;
    if (cause == SolveCause.CHECKPOINT) {
      checkpointAt = startedAt;
    } else if (cause == SolveCause.REFRESH) {
      refreshAt = startedAt;
    } else {
      request(cause, by);
    }
    findDue();
  }

  void succeed(long solve) {
    solved = solve;
    failures = 0;
    failure = null;
    retryAt = null;
    end();
  }

  public void expectRefresh(@Nullable Instant at) {
    refreshAt = at;
    findDue();
  }

  public void expectCheckpoint(@Nullable Instant at) {
    checkpointAt = at;
    findDue();
  }

  void fail(String reason, Instant now) {
    retryAt = now.plus(FIRST_RETRY.multipliedBy(1L << Math.min(failures, MAX_DOUBLINGS)));
    failures++;
    failure = reason;
    end();
  }

  /**
   * A surge or slump that was found meanwhile was measured against the old plan, so it is dropped.
   */
  private void end() {
    running = null;
    wanted = wanted == SolveCause.SURGE ? null : wanted;
    expectSlump(null);
  }

  /** Once the departure has left, nothing more falls due. */
  public void close() {
    wanted = null;
    retryAt = null;
    checkpointAt = null;
    refreshAt = null;
    slumpAt = null;
    scheduleAt(null);
  }

  private void findDue() {
    dueAt =
        wanted != null
            ? Instant.EPOCH
            : earliest(scheduledAt, checkpointAt, refreshAt, slumpAt, retryAt).orElse(null);
  }

  private static Optional<Instant> earliest(@Nullable Instant... times) {
    return Stream.of(times).filter(Objects::nonNull).min(Comparator.naturalOrder());
  }

  boolean isWanted() {
    return wanted != null;
  }

  /** The id of the solve whose table is on sale. */
  public @Nullable Long solved() {
    return solved;
  }

  /** The id of the solve under way. */
  public @Nullable Long running() {
    return running;
  }

  public @Nullable String wantedBy() {
    return wantedBy;
  }

  /** The next solve that is due by the clock, whatever sells. */
  Optional<Instant> nextPlanned() {
    return earliest(scheduledAt, checkpointAt, retryAt);
  }

  /** The solves that have failed since the last that succeeded. */
  public int failures() {
    return failures;
  }

  /** Why the last solve failed, if it did. */
  public @Nullable String failure() {
    return failure;
  }
}
