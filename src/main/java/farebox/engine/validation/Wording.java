package farebox.engine.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** How faults quote the user's values. */
public final class Wording {

  private static final int MAX_QUOTE_LENGTH = 80;
  private static final MathContext DIGITS = new MathContext(12);
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private Wording() {}

  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  /** The start of a text, without the control characters that a terminal would obey. */
  public static String shortened(String text) {
    String start =
        text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "…" : text;
    return CONTROL.matcher(start).replaceAll("?");
  }

  public static String number(double value) {
    if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }

  /** A count with its noun, such as "1 period" or "5,000 periods". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
