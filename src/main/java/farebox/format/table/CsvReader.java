package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.format.file.InputFile;
import java.util.ArrayList;
import java.util.List;

/** Reads whole CSV files that belong together, and so share the limit on cells. */
final class CsvReader {

  private final CellCount count = new CellCount();
  private final List<Fault> warnings = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  Tables tables() {
    return new Tables(tables, warnings);
  }

  void read(String name, byte[] bytes) {
    CsvFile file = CsvFile.of(InputFile.of(name, bytes), false);
    try (RowCursor cursor = file.open()) {
      tables.add(new Table(name, count.rows(cursor), file.decimalPoint()));
      warnings.addAll(cursor.warnings());
    }
  }
}
