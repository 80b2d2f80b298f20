package farebox.server.scenario.grid;

import farebox.format.table.Cell;
import farebox.format.workbook.ScenarioTable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What identifies a row from one revision to the next.
 *
 * @param occurrence counts the rows with the same identifying cells, from 1
 */
public record RowKey(List<Cell> cells, int occurrence) {

  /** How many of a table's first columns identify a row. */
  static int widthIn(ScenarioTable table) {
    return switch (table.title()) {
      case "Scenario" -> 0;
      case "Seats", "Cabin gaps", "Willingness" -> 2;
      case "Options" -> 3;
      default -> 1;
    };
  }

  public String label() {
    String label =
        cells.stream()
            .filter(cell -> !cell.isBlank())
            .map(Cell::text)
            .collect(Collectors.joining(", "));
    return occurrence == 1 ? label : label + " (" + occurrence + ")";
  }
}
