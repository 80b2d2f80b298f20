package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import java.util.List;
import java.util.stream.Stream;

/** The tables of one upload as they are read, and all that is found wrong with them. */
public final class TableInput {
  private final Tables tables;
  private final TableFindings findings = new TableFindings();

  public TableInput(Tables tables) {
    this.tables = tables;
  }

  /** The only table that is not empty, or else the one with this title. */
  public Table table(String title) {
    List<Table> filled = tables.withHidden(List.of(title)).filled();
    if (filled.isEmpty()) {
      throw FileBytes.fault("It holds no table.", "Give a CSV file or a workbook.");
    }
    return filled.stream()
        .filter(table -> filled.size() == 1 || table.isCalled(title))
        .findFirst()
        .orElseThrow(
            () ->
                FileBytes.fault(
                    "It holds several tables, and none is called " + Wording.quoted(title) + ".",
                    "Give that name to the sheet or file to be read."));
  }

  /** A table's rows. Faults in its header are thrown at once, since every row would echo them. */
  public List<TypedRow> rows(Table table, List<Column> columns) {
    List<Row> rows = TableReader.rows(table, columns, findings);
    findings.throwFaults();
    return rows.stream().map(row -> new TypedRow(row, findings)).toList();
  }

  /** A reader for the dates of tables that all have day and month in one order. */
  public DateTimes dates(List<Table> alike) {
    return new DateTimes(
        () -> alike.stream().flatMap(table -> table.rows().stream()).flatMap(List::stream),
        findings);
  }

  public void warn(CellAddress at, String cause, String remedy) {
    findings.warn(at, cause, remedy);
  }

  /** Throws {@link InvalidInputException} if there is any fault so far. */
  public void throwFaults() {
    findings.throwFaults();
  }

  public List<Fault> warnings() {
    return Stream.concat(
            tables.warnings().stream(), findings.warnings().stream().map(CellFault::toFault))
        .toList();
  }
}
