package farebox.format.forecast;

import farebox.engine.validation.Spelling;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Flags;
import farebox.format.table.TypedRow;

/** The column of a table of choices that says whether an alternative was on offer. */
final class Availability {

  private Availability() {}

  static boolean isHeaded(String name) {
    return Spelling.folded(name).matches("av|avail|(is)?available|availability|offered");
  }

  /** A count, such as of seats available, is an attribute instead. */
  static boolean isGiven(Cell cell) {
    return !cell.isNumber() || Flags.parse(cell.text()).isPresent();
  }

  /** Whether the alternative was on offer. To choose one that was not is a fault. */
  static boolean allows(TypedRow row, Column available, boolean chosen) {
    boolean offered = row.flag(available);
    if (chosen && !offered) {
      row.fault(
          available,
          "The chosen alternative is marked as not available.",
          "Mend one of the two, or delete the observation.");
    }
    return offered;
  }
}
