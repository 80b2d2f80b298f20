package farebox.engine.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Converts between the calendar and this package's days and times. */
public final class LocalDays {

  private static final double SECONDS_A_DAY = 86_400;

  private LocalDays() {}

  public static int day(LocalDate date) {
    return Math.toIntExact(date.toEpochDay());
  }

  public static double time(LocalDateTime time) {
    return time(time.toEpochSecond(ZoneOffset.UTC));
  }

  /** The time of so many wall-clock seconds since the start of 1970. */
  public static double time(long seconds) {
    return seconds / SECONDS_A_DAY;
  }

  public static LocalDate date(double time) {
    return LocalDate.ofEpochDay((long) Math.floor(time));
  }

  /** To the nearest second. */
  public static LocalDateTime dateTime(double time) {
    return LocalDateTime.ofEpochSecond(Math.round(time * SECONDS_A_DAY), 0, ZoneOffset.UTC);
  }
}
