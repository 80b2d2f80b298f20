package farebox.format.workbook;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Node;
import farebox.format.document.Origin;
import farebox.format.table.CellAddress;
import farebox.format.table.Column;
import farebox.format.table.Row;
import farebox.format.table.Table;
import farebox.format.table.TableFindings;
import farebox.format.table.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables that a user handed over, each matched to the part of a scenario that it holds. */
final class Sheets {

  private final Map<ScenarioTable, Table> found = new HashMap<>();
  private final TableFindings findings;

  Sheets(List<Table> tables, TableFindings findings) {
    this.findings = findings;
    List<Table> unknown = new ArrayList<>();
    for (Table table : tables) {
      Optional<ScenarioTable> kind =
          ScenarioTable.ALL.stream().filter(each -> table.isCalled(each.title())).findFirst();
      if (kind.isEmpty()) {
        unknown.add(table);
      } else if (found.putIfAbsent(kind.get(), table) != null) {
        String cause = "There are two tables called " + Wording.quoted(kind.get().title()) + ".";
        findings.fault(CellAddress.ofTable(table.name()), cause, "Keep one of them.");
      }
    }
    unknown.stream().filter(table -> !table.isEmpty()).forEach(this::takeUnknown);
    ScenarioTable.ALL.stream()
        .filter(kind -> kind.required() && !found.containsKey(kind))
        .forEach(this::missing);
  }

  /** Every node made of a table has a cell for its origin. */
  static CellAddress address(Origin origin) {
    return (CellAddress) origin;
  }

  TableFindings findings() {
    return findings;
  }

  CellAddress address(ScenarioTable kind) {
    Table table = found.get(kind);
    return CellAddress.ofTable(table == null ? kind.title() : table.name());
  }

  /** A table's rows; none if it was left out. Its faults are reported, so ask for each once. */
  List<Row> rows(ScenarioTable kind) {
    Table table = found.get(kind);
    if (table != null && table.isEmpty() && !kind.required()) {
      findings.warn(
          address(kind),
          "The table is empty, without even a header.",
          "Check that it was saved whole, or remove it.");
      return List.of();
    }
    return table == null ? List.of() : TableReader.rows(table, kind.columns(), findings);
  }

  /**
   * A table as a list with one node for each row; unreadable if a fault has left it without any.
   */
  Node list(ScenarioTable kind, Function<Row, Node> node) {
    int faultsBefore = findings.faults().size();
    List<Node> items = rows(kind).stream().map(node).toList();
    boolean lost =
        found.containsKey(kind) ? findings.faults().size() > faultsBefore : kind.required();
    return items.isEmpty() && lost
        ? new Node.Unreadable(address(kind))
        : new Node.Sequence(address(kind), items);
  }

  /** A sheet of notes is the user's business, but a misnamed table must not go unread. */
  private void takeUnknown(Table table) {
    List<String> absent =
        ScenarioTable.ALL.stream()
            .filter(kind -> !found.containsKey(kind))
            .map(ScenarioTable::title)
            .toList();
    Optional<String> meant = Spelling.closest(table.title(), absent);
    CellAddress at = CellAddress.ofTable(table.name());
    String cause = "A scenario has no table " + Wording.quoted(table.title());
    if (meant.isPresent()) {
      findings.fault(at, cause + ".", Spelling.suggestion(meant.get()));
      ScenarioTable.ALL.stream()
          .filter(kind -> kind.title().equals(meant.get()))
          .forEach(kind -> found.put(kind, table));
    } else {
      findings.warn(
          at, cause + ", so it was left out.", "If it belongs to the scenario, rename it.");
    }
  }

  private void missing(ScenarioTable kind) {
    String headings = kind.columns().stream().map(Column::title).collect(Collectors.joining(", "));
    findings.fault(
        address(kind), "The table is missing.", "Add it, with the columns " + headings + ".");
  }
}
