package farebox.server.web;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How pages write numbers and times. In a template: {@code {leg.load.percent}}. */
@TemplateExtension
public final class Figures {
  /** Stands where there is no figure. */
  public static final String DASH = "–";

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private Figures() {}

  /** 12,345. */
  public static String whole(Number value) {
    return String.format(Locale.US, "%,d", Math.round(value.doubleValue()));
  }

  /** 12.3. */
  public static String tenths(Number value) {
    return String.format(Locale.US, "%,.1f", Math.round(10 * value.doubleValue()) / 10.0)
        .replace('-', '−');
  }

  /** A share of 0.876 as 88%. */
  public static String percent(Number share) {
    return whole(100 * share.doubleValue()).replace('-', '−') + "%";
  }

  public static String percentOrDash(@Nullable Double share) {
    return share == null ? DASH : percent(share);
  }

  /** A share of 0.876 as 87.6%. */
  public static String finePercent(Number share) {
    return tenths(100 * share.doubleValue()) + "%";
  }

  /** "1 train" or "5 trains". */
  public static String counted(Number count, String noun) {
    String plural =
        noun.endsWith("ch") ? noun + "es" : noun.replaceFirst("(?<![aeiou])y$", "ie") + "s";
    return whole(count) + " " + (Math.round(count.doubleValue()) == 1 ? noun : plural);
  }

  /** The time in UTC; the page's script rewrites it in the reader's zone. */
  public static String moment(Instant instant) {
    return MOMENT.format(instant);
  }

  /** The text as the value of a query parameter. */
  public static String inUrl(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
