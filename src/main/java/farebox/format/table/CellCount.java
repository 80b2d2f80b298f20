package farebox.format.table;

import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.format.file.FileBytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Counts the cells of one input against the limit. */
final class CellCount {

  private long cells;

  /** All the rows, each at the position of its number. */
  List<List<Cell>> rows(RowCursor cursor) {
    List<List<Cell>> rows = new ArrayList<>();
    while (cursor.next()) {
      int skipped = Math.max(0, cursor.number() - 1 - rows.size());
      add((long) skipped + cursor.width());
      rows.addAll(Collections.nCopies(skipped, List.of()));
      rows.add(cursor.cells());
    }
    return rows;
  }

  private void add(long more) {
    cells += more;
    if (cells > Limits.VALUES) {
      throw FileBytes.fault(
          "It has more than " + NumberText.count(Limits.VALUES, "cell") + ".",
          "Delete the rows and columns that are not in use, or split it.");
    }
  }
}
