package farebox.format.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What one cell holds, before its column gives it a meaning. */
public sealed interface Cell {

  static Cell blank() {
    return Blank.CELL;
  }

  static Cell of(@Nullable String text) {
    return text == null || text.isEmpty() ? blank() : new Text(text);
  }

  static Cell of(@Nullable Number number) {
    return number == null || !Double.isFinite(number.doubleValue())
        ? blank()
        : new Numeric(number.doubleValue(), false);
  }

  /** What a person typed, without the spaces and invisible marks around it. */
  static Cell typed(String text) {
    return of(Escapes.tidied(text));
  }

  /** The cell as a CSV file or a form shows it. A number keeps all its digits. */
  String text();

  default boolean isBlank() {
    return this instanceof Blank;
  }

  /** Whether it holds a number, or a text that is one in some country. */
  default boolean isNumber() {
    return this instanceof Numeric
        || (this instanceof Text && WrittenNumber.parse(text()).isPresent());
  }

  /** Whether it shows a number with a percent sign, by its text or by a workbook's style. */
  default boolean isPercentage() {
    return this instanceof Numeric numeric
        ? numeric.shownInPercent()
        : WrittenNumber.parse(text()).filter(WrittenNumber::percent).isPresent();
  }

  enum Blank implements Cell {
    CELL;

    @Override
    public String text() {
      return "";
    }
  }

  record Text(String text) implements Cell {}

  /** A number. A workbook holds 0.1 where it shows 10%. */
  record Numeric(double value, boolean shownInPercent) implements Cell {
    @Override
    public String text() {
      BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
      return digits.scale() < 0 ? digits.toPlainString() : digits.toString();
    }
  }

  /** A workbook's date or time: days since 30 December 1899, or since midnight. */
  record Moment(double days) implements Cell {
    @Override
    public String text() {
      return new Numeric(days, false).text();
    }
  }

  /** A workbook's error, such as #REF!, or a formula that was saved without its result. */
  record Broken(String text) implements Cell {}
}
