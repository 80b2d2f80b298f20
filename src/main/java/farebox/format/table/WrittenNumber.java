package farebox.format.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a person or a spreadsheet writes it in any country: with a decimal point or comma,
 * thousands separators, a currency, a percent sign, or brackets for a minus.
 *
 * @param digits with the points and commas as written
 * @param mark the decimal mark that the digits alone prove
 */
record WrittenNumber(String digits, String exponent, boolean negative, boolean percent, Mark mark) {

  /** Which character stands before the decimals. */
  enum Mark {
    POINT,
    COMMA,
    /** There is neither, as in 1234. */
    NONE,
    /** It could be either, as in 1,234. */
    UNCLEAR
  }

  private static final int MAX_LENGTH = 100;

  private static final Pattern PLAIN = Pattern.compile("\\d+");
  private static final Pattern AFFIX =
      Pattern.compile("[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|Fr\\.|zł|Kč|Ft|円|元");
  private static final Pattern FORM =
      Pattern.compile(
          "(?<sign>[-+(]?)(?<digits>[\\d.,' ]+?)(?:[.,]-)?(?<exponent>[eE][-+]?\\d{1,3})? ?(?<percent>%?)(?<close>\\)?)");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("\\d{1,3}([' ]\\d{3})+([.,]\\d+)?");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("\\d*\\.\\d+|\\d+\\.|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("\\d*,\\d+|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

  static Optional<WrittenNumber> parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher form = FORM.matcher(text);
    if (!form.matches() || text.indexOf(' ') >= 0) {
      form = FORM.matcher(withoutCurrency(text));
    }
    if (!form.matches() || form.group("sign").equals("(") == form.group("close").isEmpty()) {
      return Optional.empty();
    }
    String written = form.group("digits").strip();
    String exponent = Objects.requireNonNullElse(form.group("exponent"), "");
    boolean spaced = SPACED_THOUSANDS.matcher(written).matches();
    String digits = spaced ? written.replace(" ", "").replace("'", "") : written;
    boolean negative = form.group("sign").equals("-") || form.group("sign").equals("(");
    boolean percent = !form.group("percent").isEmpty();
    return markOf(digits, exponent.isEmpty() && !percent)
        .map(mark -> new WrittenNumber(digits, exponent, negative, percent, mark));
  }

  /** The value, with this decimal mark. */
  double value(Mark decimal) {
    String plain =
        decimal == Mark.COMMA ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
    BigDecimal number = new BigDecimal(plain + exponent);
    double value = (percent ? number.movePointLeft(2) : number).doubleValue();
    return negative ? -value : value;
  }

  /** The only mark in an unclear number. */
  Mark writtenMark() {
    return digits.contains(",") ? Mark.COMMA : Mark.POINT;
  }

  /** An unclear number's value if its mark stands before decimals. */
  double asDecimal() {
    return value(writtenMark());
  }

  /** An unclear number's value if its mark stands between thousands. */
  double asThousands() {
    return value(writtenMark() == Mark.COMMA ? Mark.POINT : Mark.COMMA);
  }

  private static String withoutCurrency(String text) {
    String plain = SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ");
    String signs =
        plain
            .replace('−', '-')
            .replace('–', '-')
            .replace('’', '\'')
            .replaceFirst("^([\\d.,]*\\d)-$", "-$1");
    Matcher affix = AFFIX.matcher(signs);
    if (affix.find() && isCurrency(affix.group())) {
      String before = signs.substring(0, affix.start()).strip();
      String after = signs.substring(affix.end()).strip();
      boolean withinDigits = before.matches(".*\\d.*") && after.matches(".*\\d.*");
      return withinDigits ? signs : before + after;
    }
    return signs;
  }

  private static boolean isCurrency(String affix) {
    return !affix.matches("[A-Z]{3}")
        || Currency.getAvailableCurrencies().stream()
            .anyMatch(currency -> currency.getCurrencyCode().equals(affix));
  }

  private static Optional<Mark> markOf(String digits, boolean mayHaveThousands) {
    if (PLAIN.matcher(digits).matches()) {
      return Optional.of(Mark.NONE);
    }
    if (EITHER.matcher(digits).matches()) {
      Mark only = digits.indexOf(',') < 0 ? Mark.POINT : Mark.COMMA;
      return Optional.of(mayHaveThousands ? Mark.UNCLEAR : only);
    }
    if (WITH_POINT.matcher(digits).matches()) {
      return Optional.of(Mark.POINT);
    }
    return WITH_COMMA.matcher(digits).matches() ? Optional.of(Mark.COMMA) : Optional.empty();
  }
}
