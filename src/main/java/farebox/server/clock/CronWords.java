package farebox.server.clock;

import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import io.quarkus.qute.TemplateExtension;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the choices of the template tag {@code timing} into a cron expression, and that into words.
 */
@TemplateExtension
public final class CronWords {
  /** Every month has this day. */
  private static final int LAST_SAFE_DAY = 28;

  private static final Pattern AT_ONE_TIME =
      Pattern.compile("(\\d\\d?) (\\d\\d?) (\\*|\\d\\d?) \\* (\\*|1-5|[0-7])");

  private static final Pattern DAILY = Pattern.compile("(\\d\\d?) (\\d\\d?) \\* \\* \\*");
  private static final Pattern TIME_OF_DAY = Pattern.compile("(\\d\\d?)[:.](\\d\\d)");

  private CronWords() {}

  /** The expression for each day at a time such as 3:00. Any other text stays as it is. */
  public static String fromTimeOfDay(String typed) {
    Matcher time = TIME_OF_DAY.matcher(typed.strip());
    return time.matches()
        ? Integer.parseInt(time.group(2)) + " " + Integer.parseInt(time.group(1)) + " * * *"
        : typed;
  }

  /** The reverse of {@link #fromTimeOfDay}. */
  public static String toTimeOfDay(String expression) {
    Matcher daily = DAILY.matcher(expression);
    return daily.matches()
        ? String.format(Locale.ROOT, "%s:%02d", daily.group(2), Integer.parseInt(daily.group(1)))
        : expression;
  }

  /**
   * Fills the field {@code cron} in from {@code repeat}, {@code at}, {@code weekday} and {@code
   * monthDay}, unless it was typed itself.
   *
   * @throws InvalidInputException with the faults of those fields
   */
  public static void fillIn(FormDocument form) {
    String days =
        switch (form.value("repeat")) {
          case "daily" -> "* * *";
          case "weekdays" -> "* * 1-5";
          case "weekly" -> "* * " + form.field("weekday", "Day of the week").whole(1, 7);
          case "monthly" ->
              form.field("monthDay", "Day of the month").whole(1, LAST_SAFE_DAY) + " * *";
          default -> "";
        };
    if (!days.isEmpty()) {
      LocalTime time = timeIn(form.field("at", "At"));
      form.throwFaults();
      form.fill("cron", time.getMinute() + " " + time.getHour() + " " + days);
    }
  }

  private static LocalTime timeIn(FormField field) {
    try {
      return LocalTime.parse(field.text().strip());
    } catch (DateTimeParseException unreadable) {
      field.reject("It is no time of day.", "Give one such as 03:00.");
      return LocalTime.MIDNIGHT;
    }
  }

  /** Such as "Every Monday at 03:00". An expression that the choices cannot make stays as it is. */
  public static String cronInWords(String expression) {
    Matcher fields = AT_ONE_TIME.matcher(expression);
    if (!fields.matches() || !(fields.group(3).equals("*") || fields.group(4).equals("*"))) {
      return expression;
    }
    String days =
        switch (fields.group(4)) {
          case "*" ->
              fields.group(3).equals("*")
                  ? "Every day"
                  : "On day " + fields.group(3) + " of each month";
          case "1-5" -> "Monday to Friday";
          default ->
              "Every "
                  + DayOfWeek.SUNDAY
                      .plus(Integer.parseInt(fields.group(4)))
                      .getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        };
    return String.format(
        Locale.ROOT,
        "%s at %02d:%02d",
        days,
        Integer.parseInt(fields.group(2)),
        Integer.parseInt(fields.group(1)));
  }
}
