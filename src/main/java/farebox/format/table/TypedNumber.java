package farebox.format.table;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a number typed into a form, as leniently as one in a table: 1,200, 9,99 or € 12. */
public final class TypedNumber {

  private TypedNumber() {}

  /** As {@link #read}, for a field in percent: 12.5 and 12,5 % are both 12.5. */
  public static OptionalDouble percent(String text) {
    return read(text.replace("%", ""));
  }

  /** Empty if the text is no whole number. Nobody types one with three decimals: 1.000 is 1000. */
  public static OptionalDouble whole(String text) {
    String ungrouped = text.strip().replaceFirst("^([1-9]\\d{0,2})\\.(\\d{3})$", "$1$2");
    return read(ungrouped).stream().filter(value -> value == Math.rint(value)).findFirst();
  }

  /** Empty if the text is no finite number. */
  public static OptionalDouble read(String text) {
    Numbers numbers =
        new Numbers(true, Stream::empty, position -> Stream.empty(), new TableFindings());
    try {
      double value = numbers.read(Cell.typed(text), Column.Kind.NUMBER, CellAddress.ofTable(""));
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (BadCellException noNumber) {
      return OptionalDouble.empty();
    }
  }
}
