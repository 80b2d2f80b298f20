package farebox.server.clock;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import com.github.kagkarlsson.scheduler.task.schedule.CronStyle;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** A cron expression in a time zone: five fields, or six with the seconds first. */
public record Cron(String expression, ZoneId zone) {
  public static final ZoneId UTC = ZoneId.of("UTC");

  private static final int UNIX_FIELDS = 5;

  /** Even the 29th of February comes within this. */
  private static final Duration MAX_WAIT = Duration.ofDays(9 * 366);

  /** Reads an expression, and records a fault unless it names a time to come. */
  public static String expression(Value value) {
    String text = RunRequestJson.name(value).strip().replaceAll("\\s+", " ");
    if (!new Cron(text, UTC).everFires()) {
      value.faultOfText(
          "is no cron expression, or names no time that comes.",
          "Give the minute, hour, day, month and weekday, as in \"0 3 * * *\" for 03:00 every day.");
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

  /** The first of its times that is later than this one. */
  public Instant after(Instant time) {
    CronStyle style =
        expression.split(" ", -1).length == UNIX_FIELDS ? CronStyle.UNIX : CronStyle.SPRING53;
    return new CronSchedule(expression, zone, style)
        .getNextExecutionTime(
            ExecutionComplete.simulatedSuccess(time.truncatedTo(ChronoUnit.SECONDS)));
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
