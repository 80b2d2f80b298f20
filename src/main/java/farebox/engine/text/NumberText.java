package farebox.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers for people, the same in every locale. Rounded figures have thousands separators
 * and a typographic minus, round halves away from zero, and are a {@link #DASH} where there is no
 * value.
 */
public final class NumberText {
  public static final String DASH = "–";

  private static final int PLAIN_DIGITS = 12;
  private static final double MAX_WITHOUT_EXPONENT = 1e15;

  private NumberText() {}

  /** As a user would type it, such as 1234.5, without the noise of binary fractions. */
  public static String plain(double value) {
    return significant(value, PLAIN_DIGITS);
  }

  /** As {@link #plain}, rounded to this many significant digits. */
  public static String significant(double value, int digits) {
    if (!(Math.abs(value) <= MAX_WITHOUT_EXPONENT)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }

  /** With exactly this many decimals, such as 1,234.50. A value that rounds to zero has no sign. */
  public static String fixed(@Nullable Number value, int decimals) {
    if (value == null) {
      return DASH;
    }
    String digits =
        String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value.doubleValue()));
    return value.doubleValue() < 0 && !digits.matches("[0.]+") ? "−" + digits : digits;
  }

  public static String whole(@Nullable Number value) {
    return fixed(value, 0);
  }

  public static String tenths(@Nullable Number value) {
    return fixed(value, 1);
  }

  /** A share of 0.876 as 88%. */
  public static String percent(@Nullable Number share) {
    return share == null ? DASH : whole(100 * share.doubleValue()) + "%";
  }

  /** A share of 0.876 as 87.6%. */
  public static String finePercent(@Nullable Number share) {
    return share == null ? DASH : tenths(100 * share.doubleValue()) + "%";
  }

  /** A rounded count with its noun, such as "1 coach" or "5,000 policies". */
  public static String count(Number count, String noun) {
    String number = whole(count);
    return number + " " + (number.equals("1") ? noun : plural(noun));
  }

  private static String plural(String noun) {
    return noun.matches(".*(ch|sh|s|x)")
        ? noun + "es"
        : noun.replaceFirst("(?<![aeiou])y$", "ie") + "s";
  }
}
