package farebox.server.estimate.upload;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.format.sales.RowNotes;
import farebox.format.table.ColumnMapping;
import farebox.format.table.NamedColumns;
import java.util.List;
import java.util.stream.Stream;

/**
 * How an operator's files were read.
 *
 * @param columnsLeftOut the headings of the columns that were never stored
 * @param rows those that were left out or read in a special way, by cause
 */
public record Reading(List<String> columnsLeftOut, List<Rows> rows, List<Fault> warnings) {
  /**
   * The rows of one file that share a cause.
   *
   * @param unmatched whether they found no product in the network
   */
  public record Rows(
      String file,
      String cause,
      long count,
      boolean unmatched,
      List<String> examples,
      String remedy) {
    private static Rows of(RowNotes.Note note) {
      Fault fault = new RowNotes.Note(note.table(), note.cause(), note.rows(), List.of()).toFault();
      return new Rows(
          fault.place(),
          fault.cause(),
          note.rows(),
          note.cause().isUnmatched(),
          note.examples(),
          fault.remedy());
    }
  }

  /**
   * Adds what a pass over the files has found anew. The first pass has the last word on what both
   * find, since it numbers the rows as they were uploaded. Remarks on columns are dropped, as the
   * analyst has confirmed those.
   */
  public Reading with(List<RowNotes.Note> notes, List<Fault> remarks) {
    Stream<Rows> newRows =
        notes.stream()
            .map(Rows::of)
            .filter(found -> rows.stream().noneMatch(known -> known.cause.equals(found.cause)));
    Stream<Fault> newWarnings =
        remarks.stream()
            .filter(found -> !found.remedy().contains(NamedColumns.PLACE))
            .filter(
                found -> warnings.stream().noneMatch(known -> known.cause().equals(found.cause())));
    return new Reading(
        columnsLeftOut,
        Stream.concat(rows.stream(), newRows).toList(),
        Stream.concat(warnings.stream(), newWarnings).toList());
  }

  public String headline() {
    return unmatchedRows() == 0
        ? "Every journey was matched to a product of the network."
        : NumberText.count(unmatchedRows(), "row")
            + " could not be matched to a product of the network.";
  }

  /** The columns that were left out, as they stand in a sentence. */
  public String listedColumns() {
    return ColumnMapping.listed(columnsLeftOut);
  }

  public long unmatchedRows() {
    return rows.stream().filter(Rows::unmatched).mapToLong(Rows::count).sum();
  }
}
