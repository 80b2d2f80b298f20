package farebox.engine.text;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes dates for people. Files keep the ISO form. */
public final class DateText {

  private DateText() {}

  /** 3 Apr 2026 */
  public static String of(LocalDate date) {
    return written(date, "d MMM yyyy");
  }

  public static String written(LocalDate date, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
  }
}
