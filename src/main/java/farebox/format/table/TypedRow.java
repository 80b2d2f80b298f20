package farebox.format.table;

import farebox.engine.text.NumberText;
import farebox.format.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * A row's cells as plain values. A faulty cell is reported and gives a stand-in (NaN, an empty
 * text), so that reading goes on. Read each cell once.
 */
public final class TypedRow {
  private final Row row;
  private final TableFindings findings;

  TypedRow(Row row, TableFindings findings) {
    this.row = row;
    this.findings = findings;
  }

  public String text(Column column) {
    return filled(row.get(column)) instanceof Node.Text text ? text.value() : "";
  }

  public String textOrEmpty(Column column) {
    return row.get(column) instanceof Node.Text text ? text.value() : "";
  }

  /** As {@link Row#cell}. */
  public Cell cell(Column column) {
    return row.cell(column);
  }

  /** Yes or no, in a column of any kind. */
  public boolean flag(Column column) {
    Cell cell = row.cell(column);
    if (cell.isBlank()) {
      filled(row.get(column));
      return false;
    }
    try {
      BadCellException.check(cell, Column.Kind.FLAG);
      return Flags.read(cell);
    } catch (BadCellException bad) {
      bad.report(row.address(column, 0), findings);
      return false;
    }
  }

  /** The date in a filled cell of a column of any kind; null if it is faulty. */
  public @Nullable Stamp date(Column column, DateTimes dates) {
    CellAddress at = row.address(column, 0);
    try {
      return dates.read(row.cell(column), at);
    } catch (BadCellException bad) {
      bad.report(at, findings);
      return null;
    }
  }

  public double number(Column column, double least, double most) {
    return checked(filled(row.get(column)), column, least, most);
  }

  /** NaN if the cell is empty. */
  public double numberOrNaN(Column column, double least, double most) {
    return checked(row.get(column), column, least, most);
  }

  public String place() {
    return row.address().toString();
  }

  public void fault(String cause, String remedy) {
    findings.fault(row.address(), cause, remedy);
  }

  /** A fault in a column that the table has. */
  public void fault(Column column, String cause, String remedy) {
    findings.fault(row.address(column, 0), cause, remedy);
  }

  public void warn(String cause, String remedy) {
    findings.warn(row.address(), cause, remedy);
  }

  private Node filled(Node cell) {
    if (cell instanceof Node.Absent && cell.origin() instanceof CellAddress at) {
      findings.fault(at, "The cell is empty.", "Fill it in, or delete the row.");
    }
    return cell;
  }

  private double checked(Node cell, Column column, double least, double most) {
    if (!(cell instanceof Node.Numeric numeric)) {
      return Double.NaN;
    }
    double value = numeric.value().doubleValue();
    if (!(value >= least && value <= most)) {
      String limit =
          value < least ? "least " + NumberText.plain(least) : "most " + NumberText.plain(most);
      fault(
          column,
          NumberText.plain(value) + " is out of range.",
          "Give a number of at " + limit + ".");
    } else if (column.kind() == Column.Kind.WHOLE && value != Math.rint(value)) {
      fault(column, NumberText.plain(value) + " is not a whole number.", "Round it.");
    } else {
      return value;
    }
    return Double.NaN;
  }
}
