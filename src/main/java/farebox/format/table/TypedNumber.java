package farebox.format.table;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a number typed into a form, as leniently as one in a table: 1,200, 9,99 or € 12. */
public final class TypedNumber {

  private TypedNumber() {}

  /** Empty if the text is no finite number. */
  public static OptionalDouble read(String text) {
    Numbers numbers = new Numbers(true, Stream::empty, new TableFindings());
    try {
      double value = numbers.read(Cell.typed(text), Column.Kind.NUMBER, CellAddress.ofTable(""));
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (BadCellException noNumber) {
      return OptionalDouble.empty();
    }
  }
}
