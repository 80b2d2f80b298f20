package farebox.server.line.page;

import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import io.quarkus.qute.TemplateExtension;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Lets templates write travel dates, as in {@code {date.brief}}. */
@TemplateExtension
public final class DateMethods {

  private DateMethods() {}

  /** Fri 3 Apr */
  static String brief(LocalDate date) {
    return DateText.written(date, "EEE d MMM");
  }

  /** Friday 3 April 2026 */
  static String inFull(LocalDate date) {
    return DateText.written(date, "EEEE d MMMM yyyy");
  }

  /** A share with its sign, such as +4.2%; a dash for none. */
  static String signed(@Nullable Double share) {
    return share == null
        ? NumberText.DASH
        : (share > 0 ? "+" : "") + NumberText.tenths(100 * share) + "%";
  }
}
