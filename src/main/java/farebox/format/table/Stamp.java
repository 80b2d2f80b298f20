package farebox.format.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time of day and an offset, as a cell gives it.
 *
 * @param seconds since the start of 1970 on the clock that it was written by
 * @param fraction of a further second
 */
public record Stamp(long seconds, double fraction, boolean hasTime, @Nullable ZoneOffset offset) {

  public static final int SECONDS_A_DAY = 86_400;

  static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

  /** The last date that a workbook can hold, 31 December 9999. */
  static final int MAX_SERIAL = 2_958_466;

  /** A workbook's date, to the nearest second. */
  public static Stamp of(Cell.Moment moment) {
    long seconds =
        EXCEL_EPOCH.toEpochDay() * SECONDS_A_DAY + Math.round(moment.days() * SECONDS_A_DAY);
    return new Stamp(seconds, 0, seconds % SECONDS_A_DAY != 0, null);
  }

  /** The date as it is written, in days since 1970. */
  public int day() {
    return (int) Math.floorDiv(seconds, SECONDS_A_DAY);
  }

  public int secondOfDay() {
    return Math.floorMod(seconds, SECONDS_A_DAY);
  }

  /** As it is written, in whole seconds. */
  public LocalDateTime dateTime() {
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }

  public LocalTime timeOfDay() {
    return LocalTime.ofSecondOfDay(secondOfDay());
  }

  /** This date at another stamp's time of day. */
  public Stamp at(Stamp time) {
    return new Stamp(seconds - secondOfDay() + time.seconds, time.fraction, true, time.offset);
  }

  /** The same moment on a zone's clock. A stamp without an offset is taken to be on it already. */
  public Stamp in(ZoneId zone) {
    if (offset == null) {
      return this;
    }
    long utc = seconds - offset.getTotalSeconds();
    ZoneOffset local = zone.getRules().getOffset(Instant.ofEpochSecond(utc));
    return new Stamp(utc + local.getTotalSeconds(), fraction, true, local);
  }

  /** As in ISO 8601, in whole seconds. */
  @Override
  public String toString() {
    LocalDateTime time = dateTime();
    return hasTime ? time + (offset == null ? "" : offset.getId()) : time.toLocalDate().toString();
  }
}
