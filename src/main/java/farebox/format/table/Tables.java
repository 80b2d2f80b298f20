package farebox.format.table;

import farebox.engine.model.Fault;
import java.util.List;

/**
 * The tables in a workbook, a zip, a folder or one CSV file, and the warnings from decoding them.
 */
public record Tables(List<Table> all, List<Fault> warnings) {

  public Tables {
    all = List.copyOf(all);
    warnings = List.copyOf(warnings);
  }
}
