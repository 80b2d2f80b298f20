package farebox.format.table;

import farebox.engine.model.Fault;
import java.util.Arrays;
import java.util.List;

/** Walks once through the rows of a CSV file or a worksheet, holding one at a time. */
interface RowCursor extends AutoCloseable {

  /** Moves to the next row, which may be empty; false at the end. */
  boolean next();

  /** The row's number in a spreadsheet, from 1. A worksheet skips the numbers of unused rows. */
  int number();

  int width();

  /** The cell at a position counted from 0; blank beyond the row's end. */
  Cell cell(int position);

  /** As {@link #cell}, for a column that may not be needed, so its code page is no fault. */
  default Cell peek(int position) {
    return cell(position);
  }

  /** Whether the file stops in this row, without ending its line. */
  default boolean isUnterminated() {
    return false;
  }

  default List<Cell> cells() {
    Cell[] cells = new Cell[width()];
    Arrays.setAll(cells, this::cell);
    return List.of(cells);
  }

  /** The warnings from decoding the cells asked for so far. */
  default List<Fault> warnings() {
    return List.of();
  }

  @Override
  void close();
}
