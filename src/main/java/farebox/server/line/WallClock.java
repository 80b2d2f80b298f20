package farebox.server.line;

import farebox.engine.history.LocalDays;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;

/**
 * Converts between instants and the times of {@link farebox.engine.history}, on a line's clock.
 *
 * <p>A time that the clocks skip has no instant, yet exports hold such times, and in some zones the
 * start of a day is one. It is stored as the end of the gap, with a microsecond for each second
 * that it lay in the gap. So every time is read back as it was written.
 */
public record WallClock(ZoneId zone) {

  private static final long MICROS_A_SECOND = 1_000_000;

  public Instant instant(double time) {
    LocalDateTime local = LocalDays.dateTime(time);
    ZoneOffsetTransition change = zone.getRules().getTransition(local);
    return change != null && change.isGap()
        ? change
            .getInstant()
            .plus(
                1 + ChronoUnit.SECONDS.between(change.getDateTimeBefore(), local),
                ChronoUnit.MICROS)
        : local.atZone(zone).toInstant();
  }

  public double time(Instant instant) {
    return time(instant.getEpochSecond(), instant.getNano() / 1000);
  }

  /** A time that is not finite says that there is none, and stays as it is. */
  public double time(double epochSeconds) {
    if (!Double.isFinite(epochSeconds)) {
      return epochSeconds;
    }
    long micros = Math.round(epochSeconds * MICROS_A_SECOND);
    return time(Math.floorDiv(micros, MICROS_A_SECOND), Math.floorMod(micros, MICROS_A_SECOND));
  }

  private double time(long seconds, long micros) {
    int offset = offsetAt(seconds);
    int before = micros == 0 ? offset : offsetAt(seconds - 1);
    boolean wasSkipped = micros > 0 && micros <= offset - before;
    return LocalDays.time(wasSkipped ? seconds + before + micros - 1 : seconds + offset);
  }

  private int offsetAt(long seconds) {
    return zone.getRules().getOffset(Instant.ofEpochSecond(seconds)).getTotalSeconds();
  }
}
