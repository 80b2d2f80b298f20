package farebox.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.RandomScenarios;
import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.format.Samples;
import farebox.format.ScenarioFiles;
import farebox.format.table.Cell;
import farebox.format.table.CellAddress;
import farebox.format.table.CellFault;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTablesTest {

  private final List<Table> tables = new ArrayList<>(ScenarioTables.write(Samples.scenario()));

  @ParameterizedTest(name = "{0} row {1} {2}: {4}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Scenario|2|Currency|Euro|no currency code
          Services|3|Max coaches||missing
          Legs|2|Departs|noon|not a time
          Legs|3|Service|ICE|Did you mean "IC"?
          Seats|3|Blocked|1300|at most 1200
          Seats|2|Seats|40.5|not a whole number
          Options|2|Segment|busines|Did you mean "business"?
          Products|3|Leg 2|IC:3|no leg "IC:3"
          Products|2|Fare 2|cheap|not a number
          Products|2|Max price|20|both fares and a price limit
          Cabin gaps|2|Gap|-1|out of range
          Periods|3|Slots|10|expects 1325 arrivals
          Parties|3|Party size|1|no new party size
          Segments|2|Arrivals 1||missing
          Segments|3|No purchase|1e99|out of range
          Options|4|Product|opne|Did you mean "open"?
          Willingness|4|Share 2|80%|rises
          Willingness|4|Share 2||missing
          """)
  void aFaultIsAddressedToItsCell(
      String table, int row, String heading, String typed, String words) {
    int column = type(table, row, heading, typed == null ? "" : typed);

    ScenarioTables.Reading reading = ScenarioTables.check(tables);

    assertThat(reading.scenario()).isNull();
    assertThat(reading.findings().faults())
        .singleElement()
        .returns(new CellAddress(table, row, column, heading), CellFault::address)
        .extracting(fault -> fault.toFault().toString())
        .asString()
        .contains(words);
  }

  @Test
  void aFileHasTheLaterColumnsOnlyIfItUsesThemAndTheEditorAlways() {
    Scenario plain = RandomScenarios.draw(1);
    List<String> later = List.of("Current price", "Level spread");

    assertThat(headings(ScenarioTables.write(plain))).doesNotContainAnyElementsOf(later);
    assertThat(headings(ScenarioTables.withEveryColumn(plain))).containsAll(later);
    assertThat(headings(ScenarioTables.write(Samples.scenario()))).containsAll(later);
  }

  private static List<String> headings(List<Table> tables) {
    return tables.stream().flatMap(table -> table.rows().get(0).stream()).map(Cell::text).toList();
  }

  @Test
  void listsTheFaultsOfAllSheetsAtOnce() {
    type("Legs", 1, "Departs", "Deprats");
    type("Options", 2, "Utility", "high");
    type("Segments", 2, "Arrivals 2", "-1");

    assertThat(Samples.faultsOf(() -> ScenarioFiles.read("line.xlsx", Excel.write(tables))))
        .extracting(Fault::place)
        .containsExactly(
            "Legs, row 1, column E (Deprats)",
            "Options, row 2, column D (Utility)",
            "Segments, row 2, column D (Arrivals 2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Scenario", "Services", "Legs", "Products", "Periods", "Segments"})
  void aMissingTableIsOneFault(String name) {
    tables.removeIf(table -> table.isCalled(name));

    assertThat(ScenarioTables.check(tables).findings().faults())
        .extracting(CellFault::address)
        .containsExactly(CellAddress.ofTable(name));
  }

  @Test
  void aSheetOfNotesIsAWarningButAMisnamedTableIsAFault() {
    tables.add(Table.of("Notes", List.of("Ask sales")).text("Note", note -> note).build());
    assertThat(ScenarioTables.check(tables))
        .returns(Samples.scenario(), ScenarioTables.Reading::scenario)
        .returns(1, reading -> reading.findings().warnings().size());

    tables.replaceAll(
        table -> table.isCalled("Cabin gaps") ? new Table("Cabin gap", table.rows(), true) : table);
    assertThat(ScenarioTables.check(tables).findings().faults())
        .extracting(CellFault::remedy)
        .containsExactly("Did you mean \"Cabin gaps\"?");
  }

  @Test
  void anyCellMayHoldAnythingWithoutACrash() {
    for (Table table : List.copyOf(tables)) {
      for (int row = 1; row <= Math.min(2, table.rows().size()); row++) {
        for (Cell heading : table.rows().get(0)) {
          for (String typed : List.of("", "x", "-1", "1e999")) {
            List<Table> sound = List.copyOf(tables);
            type(table.name(), row, heading.text(), typed);
            ScenarioTables.Reading reading = ScenarioTables.check(tables);
            assertThat(reading.scenario() == null)
                .isNotEqualTo(reading.findings().faults().isEmpty());
            Collections.copy(tables, sound);
          }
        }
      }
    }
  }

  /** Types into a cell as the editor does, and returns its column, counted from 1. */
  private int type(String name, int row, String heading, String typed) {
    Table table = tables.stream().filter(each -> each.isCalled(name)).findFirst().orElseThrow();
    int column = table.rows().get(0).indexOf(Cell.of(heading));
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    List<Cell> cells = new ArrayList<>(rows.get(row - 1));
    cells.set(column, Cell.typed(typed));
    rows.set(row - 1, cells);
    tables.set(tables.indexOf(table), new Table(name, rows, true));
    return column + 1;
  }
}
