package farebox.format.table;

import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.format.file.FileBytes;

/** Counts the cells of one input against the limit. */
final class CellCount {

  private long cells;

  void add(int more) {
    cells += more;
    if (cells > Limits.VALUES) {
      throw FileBytes.fault(
          "It has more than " + NumberText.count(Limits.VALUES, "cell") + ".",
          "Delete the rows and columns that are not in use, or split it.");
    }
  }
}
