package farebox.format.table;

import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.table.WrittenNumber.Mark;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. Whether 1,234 is a decimal or in thousands follows from the
 * table's other numbers, then from its separator, then from its column; failing all, it is a fault.
 */
final class Numbers {

  /** How a column of whole numbers writes one. */
  private enum Style {
    /** As 800. */
    BARE,
    /** As 1.200, which is whole only if the mark stands between thousands. */
    GROUPED,
    OTHER
  }

  private final boolean decimalPoint;
  private final Supplier<Stream<Cell>> cells;
  private final IntFunction<Stream<Cell>> column;
  private final TableFindings findings;
  private final Map<Integer, Set<Style>> styles = new HashMap<>();
  private final Set<Mark> warnedOf = new HashSet<>();
  private @Nullable Set<Mark> marksUsed;

  /**
   * The cells are read only when in doubt.
   *
   * @param cells those of all numeric columns
   * @param column those of the column at a position, counted from 0
   */
  Numbers(
      boolean decimalPoint,
      Supplier<Stream<Cell>> cells,
      IntFunction<Stream<Cell>> column,
      TableFindings findings) {
    this.decimalPoint = decimalPoint;
    this.cells = cells;
    this.column = column;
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
    if (number.mark() != Mark.UNCLEAR) {
      return number.value(number.mark());
    }
    return switch (kind) {
      case SHARE -> number.asDecimal();
      case WHOLE -> whole(number, at);
      default -> isDecimal(number, at) ? number.asDecimal() : number.asThousands();
    };
  }

  /** Only 1.000 is whole either way, and then the rest of its column has the first word. */
  private double whole(WrittenNumber number, CellAddress at) throws BadCellException {
    if (styleOf(number) == Style.GROUPED || stylesAt(at).contains(Style.GROUPED)) {
      if (marksUsed().contains(number.writtenMark())) {
        warnOnce(number, number.asThousands(), at, "Write it without the mark.");
      }
      return number.asThousands();
    }
    if (!isDecimal(number, at)) {
      return number.asThousands();
    }
    if (stylesAt(at).contains(Style.BARE)) {
      throw unsettled(number, NumberText.plain(number.asDecimal()));
    }
    String thousands = NumberText.plain(number.asThousands());
    warnOnce(number, number.asDecimal(), at, "If it is " + thousands + ", write it so.");
    return number.asDecimal();
  }

  private boolean isDecimal(WrittenNumber number, CellAddress at) throws BadCellException {
    boolean hasComma = number.writtenMark() == Mark.COMMA;
    boolean points = marksUsed().contains(Mark.POINT);
    boolean commas = marksUsed().contains(Mark.COMMA);
    if (decimalPoint && !commas) {
      if (hasComma && !points) {
        warnOnce(number, number.asThousands(), at, "If it is a decimal, write it with a point.");
      }
      return !hasComma;
    }
    if (points != commas && (hasComma || !decimalPoint)) {
      return hasComma == commas;
    }
    throw unsettled(number, number.digits() + "0");
  }

  private static BadCellException unsettled(WrittenNumber number, String decimal) {
    String thousands = NumberText.plain(number.asThousands());
    return new BadCellException(
        "%s could be a decimal or %s, and the table's other numbers do not settle it."
            .formatted(Wording.quoted(number.digits()), thousands),
        "Write " + decimal + " for the decimal, or " + thousands + ".");
  }

  private void warnOnce(WrittenNumber number, double value, CellAddress at, String remedy) {
    if (warnedOf.add(number.writtenMark())) {
      String mark = number.writtenMark() == Mark.COMMA ? "comma" : "point";
      String role = value == number.asDecimal() ? "before decimals" : "between thousands";
      findings.warn(
          at,
          "%s was read as %s, with the %s %s."
              .formatted(Wording.quoted(number.digits()), NumberText.plain(value), mark, role),
          remedy);
    }
  }

  private Set<Mark> marksUsed() {
    if (marksUsed == null) {
      try (Stream<Cell> all = cells.get()) {
        marksUsed = written(all).map(WrittenNumber::mark).collect(Collectors.toSet());
      }
    }
    return marksUsed;
  }

  private Set<Style> stylesAt(CellAddress at) {
    return styles.computeIfAbsent(
        at.column() - 1,
        position -> {
          try (Stream<Cell> all = column.apply(position)) {
            return written(all)
                .map(Numbers::styleOf)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Style.class)));
          }
        });
  }

  private static Style styleOf(WrittenNumber number) {
    if (number.mark() == Mark.NONE) {
      return Style.BARE;
    }
    return number.mark() == Mark.UNCLEAR && !number.digits().endsWith("000")
        ? Style.GROUPED
        : Style.OTHER;
  }

  private static Stream<WrittenNumber> written(Stream<Cell> cells) {
    return cells
        .filter(Cell.Text.class::isInstance)
        .map(Cell::text)
        .distinct()
        .flatMap(text -> WrittenNumber.parse(text).stream());
  }
}
