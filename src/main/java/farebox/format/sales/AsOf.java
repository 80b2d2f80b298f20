package farebox.format.sales;

import farebox.engine.history.LocalDays;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/**
 * The time of knowing, on the operator's clock.
 *
 * @param replay whether it is on an earlier day than today, so that the files may know more. A row
 *     that cannot be placed before it is then left out; otherwise it has evidently happened
 */
public record AsOf(LocalDateTime time, boolean replay) {

  /** The clock must be in the operator's zone. */
  public static AsOf now(Clock clock) {
    return new AsOf(LocalDateTime.now(clock).truncatedTo(ChronoUnit.SECONDS), false);
  }

  /** Reads an ISO 8601 date, which means its start, or a time with or without an offset. */
  public static AsOf parse(String text, Clock clock) {
    String iso = text.strip().replace(' ', 'T');
    try {
      LocalDateTime time;
      if (!iso.contains("T")) {
        time = LocalDate.parse(iso).atStartOfDay();
      } else if (iso.matches(".*T.*[-+Zz].*")) {
        time = ZonedDateTime.parse(iso).withZoneSameInstant(clock.getZone()).toLocalDateTime();
      } else {
        time = LocalDateTime.parse(iso);
      }
      return new AsOf(time, time.toLocalDate().isBefore(LocalDate.now(clock)));
    } catch (DateTimeException unreadable) {
      throw new InvalidInputException(
          "--as-of",
          Wording.quoted(text) + " is not a date or a time.",
          "Write it like 2026-04-03 or 2026-04-03T06:00.");
    }
  }

  /** The time as in {@link farebox.engine.history}. */
  public double days() {
    return LocalDays.time(time);
  }
}
