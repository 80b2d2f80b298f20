package farebox.format.table;

import farebox.engine.validation.Wording;

/** A cell does not hold what its column needs. */
final class BadCellException extends Exception {

  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String remedy;

  BadCellException(String reason, String remedy) {
    super(reason, null, false, false);
    this.reason = reason;
    this.remedy = remedy;
  }

  /** Refuses a cell without a value, and a date where the column takes none. */
  static void check(Cell cell, Column.Kind kind) throws BadCellException {
    if (cell instanceof Cell.Broken) {
      throw new BadCellException(
          "The cell has no value, only " + Wording.quoted(cell.text()) + ".",
          cell.text().startsWith("=")
              ? "Open the workbook in a spreadsheet, have it calculate, and save it."
              : "Mend its formula, and save the file again.");
    }
    if (cell instanceof Cell.Moment && kind != Column.Kind.TIME && kind != Column.Kind.DATE) {
      throw new BadCellException(
          "The spreadsheet has made a date or a time of it.",
          "Format the cell as text or as a number, and type it again.");
    }
  }

  void report(CellAddress at, TableFindings findings) {
    findings.fault(at, reason, remedy);
  }
}
