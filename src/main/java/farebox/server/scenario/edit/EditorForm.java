package farebox.server.scenario.edit;

import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.EditedScenario;
import farebox.server.scenario.grid.Heading;
import farebox.server.web.FormDocument;
import farebox.server.web.Query;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the editor's page posts: its cells, its filter and the button that was pressed. */
record EditorForm(Query fields) {
  private static final Pattern CELL = Pattern.compile("cell:([1-9]\\d{0,8}):(.+)");

  EditorForm(MultivaluedMap<String, String> typed) {
    this(new Query(new FormDocument(typed)));
  }

  static String nameOf(int row, Heading heading) {
    return "cell:" + row + ":" + heading.name();
  }

  /** The revision that the page showed. */
  int revision() {
    return number(text("revision"));
  }

  /** The version of the draft that the page showed. */
  int version() {
    return number(text("version"));
  }

  /** A button's value is a verb, then perhaps a colon and what it acts on. */
  String verb() {
    return text("do").split(":", -1)[0];
  }

  String object() {
    return text("do").substring(text("do").indexOf(':') + 1);
  }

  /** The number that ends the button's value. */
  int objectNumber() {
    return number(text("do").substring(text("do").lastIndexOf(':') + 1));
  }

  EditorPosition position() {
    return EditorPosition.of(fields);
  }

  BulkChange bulkChange() {
    return new BulkChange(text("column"), text("how"), text("amount"));
  }

  List<Integer> ticked() {
    return fields.form().values("tick").stream()
        .map(EditorForm::number)
        .filter(row -> row > 0)
        .toList();
  }

  /** Takes the page's cells into the edits. A cell that was typed over loses its fault. */
  void typeInto(EditedScenario scenario) {
    EditedGrid grid = scenario.grid(text("table"));
    for (String name : fields.form().names()) {
      Matcher cell = CELL.matcher(name);
      if (cell.matches()) {
        Heading.named(cell.group(2), grid.table())
            .ifPresent(heading -> type(scenario, grid, number(cell.group(1)), heading));
      }
    }
  }

  private void type(EditedScenario scenario, EditedGrid grid, int row, Heading heading) {
    String text = text(nameOf(row, heading)).replace("\r\n", "\n");
    if (!text.equals(grid.text(row, heading))) {
      grid.type(row, heading, text);
      scenario.edits().faults().removeIf(fault -> fault.isAt(grid, row, heading));
    }
  }

  private String text(String name) {
    return fields.text(name);
  }

  private static int number(String text) {
    return Query.toNumber(text, 0);
  }
}
