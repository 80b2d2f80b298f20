package farebox.format.sales;

import farebox.engine.history.SalesHistory;
import farebox.engine.model.Fault;
import java.util.List;
import java.util.stream.Stream;

/**
 * The history in an operator's files.
 *
 * @param warnings how columns and cells were read, where that was not obvious
 * @param rowNotes the rows that were left out or read in a special way
 */
public record SalesExport(
    SalesHistory history, List<Fault> warnings, List<RowNotes.Note> rowNotes) {

  /** All that the user should be told. */
  public List<Fault> notes() {
    return Stream.concat(warnings.stream(), rowNotes.stream().map(RowNotes.Note::toFault)).toList();
  }
}
