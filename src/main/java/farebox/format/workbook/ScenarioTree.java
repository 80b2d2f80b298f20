package farebox.format.workbook;

import farebox.format.document.Node;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.CellAddress;
import farebox.format.table.Column;
import farebox.format.table.Row;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Turns a scenario's tables into the tree that its JSON would give, each value with its cell. */
final class ScenarioTree {

  private ScenarioTree() {}

  static Node of(Sheets sheets) {
    CellAddress table = sheets.address(ScenarioTable.SCENARIO);
    Function<Column, Node> heading = heading(sheets);
    Node format = heading.apply(Columns.FORMAT);
    return new StructBuilder(table)
        .put(
            "format",
            format instanceof Node.Absent ? new Node.Text(table, ScenarioJson.FORMAT) : format)
        .put("name", heading.apply(Columns.NAME))
        .put("description", heading.apply(Columns.DESCRIPTION))
        .put("currency", inCapitals(heading.apply(Columns.CURRENCY)))
        .put("network", NetworkTree.of(sheets, heading))
        .put("forecast", ForecastTree.of(sheets, heading))
        .build();
  }

  private static Node inCapitals(Node node) {
    return node instanceof Node.Text text
        ? new Node.Text(text.origin(), text.value().toUpperCase(Locale.ROOT))
        : node;
  }

  /** The cells of the Scenario table's one row. */
  private static Function<Column, Node> heading(Sheets sheets) {
    List<Row> rows = sheets.rows(ScenarioTable.SCENARIO);
    if (rows.size() > 1) {
      sheets
          .findings()
          .fault(rows.get(1).address(), "The table has more than one row.", "Keep one.");
    }
    if (!rows.isEmpty()) {
      return rows.get(0)::get;
    }
    CellAddress table = sheets.address(ScenarioTable.SCENARIO);
    if (sheets.findings().faults().stream().noneMatch(fault -> fault.address().equals(table))) {
      sheets
          .findings()
          .fault(table, "The table has no row below its header.", "Give a name and a currency.");
    }
    return column -> new Node.Unreadable(table);
  }
}
