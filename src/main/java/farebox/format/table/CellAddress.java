package farebox.format.table;

import farebox.engine.validation.FieldPath;
import farebox.engine.validation.Wording;
import farebox.format.document.Origin;

/**
 * A cell, a row or a table, as a spreadsheet counts them.
 *
 * @param row from 1; 0 for the table as a whole
 * @param column from 1; 0 for the row as a whole, or for a column that the table lacks
 * @param heading the column's heading; empty if there is none
 */
public record CellAddress(String table, int row, int column, String heading) implements Origin {

  public static CellAddress ofTable(String table) {
    return new CellAddress(table, 0, 0, "");
  }

  @Override
  public String describe(FieldPath path) {
    return toString();
  }

  @Override
  public String toString() {
    StringBuilder place = new StringBuilder(Wording.shortened(table));
    if (row > 0) {
      place.append(", row ").append(row);
    }
    if (column > 0) {
      place.append(", column ").append(letters(column));
    }
    if (!heading.isEmpty()) {
      place.append(" (").append(Wording.shortened(heading)).append(')');
    }
    return place.toString();
  }

  private static String letters(int column) {
    return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }
}
