package farebox.format.workbook;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Node;
import farebox.format.table.Column;
import farebox.format.table.Row;
import farebox.format.table.TableFindings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows of a child table, by the id of the row that each belongs to. */
final class ChildRows {

  private static final int MAX_SUGGESTIONS = 20;

  private final Map<String, List<Row>> byParent = new LinkedHashMap<>();
  private final Set<String> parents = new LinkedHashSet<>();
  private final Column key;
  private final TableFindings findings;

  ChildRows(Sheets sheets, ScenarioTable table, Column key) {
    this.key = key;
    this.findings = sheets.findings();
    for (Row row : sheets.rows(table)) {
      Node parent = row.get(key);
      if (parent instanceof Node.Text id) {
        byParent.computeIfAbsent(id.value(), same -> new ArrayList<>()).add(row);
      } else if (parent instanceof Node.Absent) {
        findings.fault(
            Sheets.address(parent.origin()),
            "It is missing.",
            "Name the " + noun() + " in every row.");
      }
    }
  }

  /** The rows that belong to the parent with this id, in their order. */
  List<Row> of(Node id) {
    if (!(id instanceof Node.Text text)) {
      return List.of();
    }
    parents.add(text.value());
    return byParent.getOrDefault(text.value(), List.of());
  }

  /** Reports the rows that no parent has asked for, unless no parent could be read at all. */
  void checkOrphans() {
    int orphans = 0;
    for (Map.Entry<String, List<Row>> group : byParent.entrySet()) {
      String id = group.getKey();
      if (!parents.isEmpty() && !parents.contains(id)) {
        Optional<String> meant =
            orphans++ < MAX_SUGGESTIONS ? Spelling.closest(id, parents) : Optional.empty();
        String remedy = meant.map(Spelling::suggestion).orElse("Add it, or remove this row.");
        String cause = "There is no " + noun() + " " + Wording.quoted(id) + ".";
        group
            .getValue()
            .forEach(row -> findings.fault(Sheets.address(row.get(key).origin()), cause, remedy));
      }
    }
  }

  private String noun() {
    return key.title().toLowerCase(Locale.ROOT);
  }
}
