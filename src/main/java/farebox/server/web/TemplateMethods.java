package farebox.server.web;

import farebox.engine.text.NumberText;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Lets templates write numbers, times and addresses, as in {@code {leg.load.percent}}. */
@TemplateExtension
public final class TemplateMethods {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private TemplateMethods() {}

  static String whole(Number value) {
    return NumberText.whole(value);
  }

  static String tenths(Number value) {
    return NumberText.tenths(value);
  }

  static String percent(Number share) {
    return NumberText.percent(share);
  }

  static String finePercent(Number share) {
    return NumberText.finePercent(share);
  }

  static String counted(Number count, String noun) {
    return NumberText.count(count, noun);
  }

  static String inUrl(String text) {
    return Query.encode(text);
  }

  /** The time in UTC. The page's script rewrites it in the reader's zone. */
  public static String moment(Instant instant) {
    return MOMENT.format(instant);
  }
}
