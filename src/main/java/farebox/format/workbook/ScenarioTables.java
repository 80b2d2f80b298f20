package farebox.format.workbook;

import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Finding;
import farebox.engine.validation.Validation;
import farebox.format.document.Document;
import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioFile;
import farebox.format.scenario.ScenarioReading;
import farebox.format.table.Cell;
import farebox.format.table.CellFault;
import farebox.format.table.Column;
import farebox.format.table.Table;
import farebox.format.table.TableFindings;
import farebox.format.table.Tables;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario as tables and back, losing nothing. Files and the table editor share this mapping. */
public final class ScenarioTables {

  /**
   * What some tables say.
   *
   * @param scenario null while there are faults
   */
  public record Reading(@Nullable Scenario scenario, TableFindings findings) {}

  /** The columns that a file has only if it uses them, so that older versions read it as before. */
  private static final Set<String> ONLY_IF_USED =
      Stream.of(
              Columns.NO_SPLIT_SAVING,
              Columns.LEVEL_SPREAD,
              Columns.CANCELLATIONS,
              Columns.CANCELLATION_FEE,
              Columns.NO_SHOWS,
              Columns.NO_SHOW_REFUND,
              Columns.DENIED_COST,
              Columns.SELLING_LIMIT,
              Columns.CURRENT_PRICE,
              Columns.COST,
              Columns.DISCOUNT,
              Columns.RIVAL)
          .map(Column::title)
          .collect(Collectors.toUnmodifiableSet());

  private ScenarioTables() {}

  /**
   * Every {@link ScenarioTable} in order, each with its header in the first row, even if empty.
   * Only the rivals are left out where there are none.
   */
  public static List<Table> write(Scenario scenario) {
    return withEveryColumn(scenario).stream()
        .filter(
            table -> table.rows().size() > 1 || !table.name().equals(ScenarioTable.RIVALS.title()))
        .map(ScenarioTables::withoutUnusedColumns)
        .toList();
  }

  /** The same for an editor, which must also offer the columns that are not yet used. */
  public static List<Table> withEveryColumn(Scenario scenario) {
    return Stream.concat(
            NetworkTables.of(scenario).stream(), ForecastTables.of(scenario.forecast()).stream())
        .toList();
  }

  private static Table withoutUnusedColumns(Table table) {
    List<List<Cell>> rows = table.rows();
    List<Integer> kept =
        IntStream.range(0, rows.get(0).size())
            .filter(
                column ->
                    !ONLY_IF_USED.contains(table.cell(0, column).text())
                        || rows.stream().skip(1).anyMatch(row -> !row.get(column).isBlank()))
            .boxed()
            .toList();
    return kept.size() == rows.get(0).size()
        ? table
        : new Table(
            table.name(),
            rows.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
            table.decimalPoint());
  }

  /** Reads and validates tables, with each fault and warning addressed by table, row and column. */
  public static Reading check(List<Table> tables) {
    TableFindings findings = new TableFindings();
    Document document = new Document(ScenarioTree.of(new Sheets(tables, findings)));
    ScenarioReading reading = ScenarioReading.of(document);
    for (Finding fault : document.faults()) {
      findings.fault(Sheets.address(document.originOf(fault)), fault.cause(), fault.remedy());
    }
    if (!findings.faults().isEmpty()) {
      return new Reading(null, findings);
    }
    for (Finding warning : reading.warnings()) {
      findings.warn(Sheets.address(document.originOf(warning)), warning.cause(), warning.remedy());
    }
    return new Reading(reading.scenario(), findings);
  }

  /**
   * Reads the tables of a file.
   *
   * @throws InvalidInputException with every fault, each with its sheet, row and column
   */
  public static ScenarioFile read(Tables tables) {
    if (tables.all().isEmpty()) {
      throw FileBytes.fault(
          "It holds no CSV files.", "Export an example to see the tables of a scenario.");
    }
    Reading reading =
        check(
            tables.withHidden(ScenarioTable.ALL.stream().map(ScenarioTable::title).toList()).all());
    reading.findings().throwFaults();
    List<Fault> warnings = Validation.listed(reading.findings().warnings(), CellFault::toFault);
    return new ScenarioFile(Objects.requireNonNull(reading.scenario()), warnings)
        .after(tables.warnings());
  }
}
