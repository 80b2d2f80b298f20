package farebox.format.table;

import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.table.WrittenNumber.Mark;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. Whether 1,234 is a decimal or in thousands follows from the
 * table's other numbers, then from its separator, then from its column; failing all, it is a fault.
 */
final class Numbers {

  private final boolean decimalPoint;
  private final Supplier<Stream<Cell>> cells;
  private final TableFindings findings;
  private @Nullable Set<Mark> marksUsed;
  private boolean warned;

  /** Takes the cells of the table's numeric columns, which it reads only when in doubt. */
  Numbers(boolean decimalPoint, Supplier<Stream<Cell>> cells, TableFindings findings) {
    this.decimalPoint = decimalPoint;
    this.cells = cells;
    this.findings = findings;
  }

  double read(Cell cell, Column.Kind kind, CellAddress at) throws BadCellException {
    if (cell instanceof Cell.Numeric numeric) {
      return numeric.value();
    }
    String quoted = Wording.quoted(cell.text());
    WrittenNumber number =
        WrittenNumber.parse(cell.text())
            .orElseThrow(
                () ->
                    new BadCellException(
                        quoted + " is not a number.", "Give a number such as 12.5."));
    if (number.percent() && kind != Column.Kind.SHARE) {
      throw new BadCellException(quoted + " is a percentage.", "Give the number itself.");
    }
    return number.value(number.mark() == Mark.UNCLEAR ? settle(number, kind, at) : number.mark());
  }

  private Mark settle(WrittenNumber number, Column.Kind kind, CellAddress at)
      throws BadCellException {
    boolean hasComma = number.digits().contains(",");
    Mark asDecimal = hasComma ? Mark.COMMA : Mark.POINT;
    Mark asThousands = hasComma ? Mark.POINT : Mark.COMMA;
    if (kind == Column.Kind.SHARE) {
      return asDecimal;
    }
    if (kind == Column.Kind.WHOLE && !number.digits().endsWith("000")) {
      return asThousands;
    }
    boolean points = marksUsed().contains(Mark.POINT);
    boolean commas = marksUsed().contains(Mark.COMMA);
    if (decimalPoint && !commas) {
      if (hasComma && !points) {
        warnOnce(number, at);
      }
      return Mark.POINT;
    }
    if (points != commas && (hasComma || !decimalPoint)) {
      return points ? Mark.POINT : Mark.COMMA;
    }
    String thousands = NumberText.plain(number.value(asThousands));
    throw new BadCellException(
        "%s could be a decimal or %s, and the table's other numbers do not settle it."
            .formatted(Wording.quoted(number.digits()), thousands),
        "Write " + number.digits() + "0 for the decimal, or " + thousands + ".");
  }

  private void warnOnce(WrittenNumber number, CellAddress at) {
    if (!warned) {
      warned = true;
      findings.warn(
          at,
          "%s was read as %s, with the comma between thousands."
              .formatted(
                  Wording.quoted(number.digits()), NumberText.plain(number.value(Mark.POINT))),
          "If it is a decimal, write it with a point.");
    }
  }

  private Set<Mark> marksUsed() {
    if (marksUsed == null) {
      marksUsed =
          cells
              .get()
              .filter(Cell.Text.class::isInstance)
              .flatMap(cell -> WrittenNumber.parse(cell.text()).stream())
              .map(WrittenNumber::mark)
              .collect(Collectors.toSet());
    }
    return marksUsed;
  }
}
