package farebox.server.clock;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import com.github.kagkarlsson.scheduler.task.schedule.CronStyle;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * A cron expression in a time zone: five fields, or six with the seconds first. If it restricts
 * both the day and the weekday, five fields mean either, as in Unix, and six mean both, as in
 * Spring.
 */
public record Cron(String expression, ZoneId zone) {
  public static final ZoneId UTC = ZoneId.of("UTC");

  private static final int UNIX_FIELDS = 5;
  private static final int FIELDS_FROM_HOUR = 4;

  /** Even the 29th of February comes within this. */
  private static final Duration MAX_WAIT = Duration.ofDays(9 * 366);

  /** Reads an expression, and records a fault unless it names a time to come. */
  public static String expression(Value value) {
    String text = RunRequestJson.name(value).strip().replaceAll("\\s+", " ");
    if (!new Cron(text, UTC).everFires()) {
      value.faultOfText(
          "is no cron expression, or names no time that comes.",
          "Give the minute, hour, day, month and weekday, as in \"0 3 * * *\" for 03:00 every day. With a day and a weekday, five fields mean either, and six (seconds first) mean both.");
    }
    return text;
  }

  public static ZoneId zone(Value value) {
    String name = value.text().strip();
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      value.faultOfText("is no time zone.", "Give one such as Europe/Paris, Asia/Tokyo or UTC.");
      return UTC;
    }
  }

  /**
   * The first of its times that is later than this one. Daylight saving is treated as Vixie cron
   * does: a time that the clocks skip comes at the end of the gap, and one that they repeat comes
   * once, unless the hour is a wildcard.
   */
  public Instant after(Instant time) {
    ZoneRules rules = zone.getRules();
    ZoneOffset offset = rules.getOffset(time);
    ZoneOffsetTransition change = rules.nextTransition(time);
    Instant next = after(time, offset);
    while (change != null && !next.isBefore(change.getInstant())) {
      if (change.isGap() && next.isBefore(change.getInstant().plus(change.getDuration()))) {
        return change.getInstant();
      }
      offset = change.getOffsetAfter();
      next = after(change.getInstant().minusSeconds(1), offset);
      change = rules.nextTransition(change.getInstant());
    }
    ZoneOffsetTransition overlap = rules.getTransition(LocalDateTime.ofInstant(next, offset));
    return overlap != null && offset.equals(overlap.getOffsetAfter()) && !hasWildcardHour()
        ? after(overlap.getDateTimeBefore().toInstant(offset).minusSeconds(1))
        : next;
  }

  /** The library is given a fixed offset, because it skips a time that falls into a gap. */
  private Instant after(Instant time, ZoneOffset offset) {
    CronStyle style = fields().length == UNIX_FIELDS ? CronStyle.UNIX : CronStyle.SPRING53;
    return new CronSchedule(expression, offset, style)
        .getNextExecutionTime(
            ExecutionComplete.simulatedSuccess(time.truncatedTo(ChronoUnit.SECONDS)));
  }

  private boolean hasWildcardHour() {
    return fields()[fields().length - FIELDS_FROM_HOUR].startsWith("*");
  }

  private String[] fields() {
    return expression.split(" ", -1);
  }

  private boolean everFires() {

    try {
      return expression.contains(" ")
          && after(Instant.EPOCH).isBefore(Instant.EPOCH.plus(MAX_WAIT));
    } catch (RuntimeException malformed) {
      // The parser throws several kinds, such as an index out of bounds for "1-".
      return false;
    }
  }
}
