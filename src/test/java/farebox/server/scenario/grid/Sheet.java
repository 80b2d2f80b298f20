package farebox.server.scenario.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioJson;
import java.util.List;

/** A small scenario to edit, and a short way to type into it. */
public final class Sheet {
  /** Two legs, and a product and a segment for each. */
  public static final Scenario BUS =
      ScenarioJson.read(
          """
          {"format": "farebox-scenario/1", "name": "Bus", "description": "Two\\nlines", "currency": "EUR",
           "network": {
             "services": [{"id": "B"}],
             "legs": [{"id": "B1", "service": "B", "from": "Ash", "to": "Birch", "seats": {"standard": 46}},
                      {"id": "B2", "service": "B", "from": "Birch", "to": "Cedar", "seats": {"standard": 46}}],
             "products": [{"id": "p", "legs": ["B1"], "fares": [9.99, 14.99]},
                          {"id": "q", "legs": ["B2"], "fares": [5]}]},
           "forecast": {
             "periods": [{"daysBefore": 14}, {"daysBefore": 3}],
             "segments": [{"id": "s", "arrivals": [40, 25], "options": [{"product": "p", "utility": 1}]},
                          {"id": "t", "arrivals": [10, 5], "options": [{"product": "q", "utility": 1}]}]}}
          """
              .getBytes(UTF_8));

  private Sheet() {}

  public static EditedScenario edit(Scenario scenario) {
    return new EditedScenario(Grid.allOf(scenario), Edits.none());
  }

  public static void type(
      EditedScenario edited, String table, int row, String column, String text) {
    EditedGrid grid = edited.grid(table);
    grid.type(row, Heading.named(column, grid.table()).orElseThrow(), text);
  }

  public static Scenario saved(EditedScenario edited) {
    return edited.check().orElseThrow(() -> new AssertionError(edited.edits().faults())).scenario();
  }

  /** Each change as one line. */
  public static List<String> told(List<Change> changes) {
    return changes.stream()
        .map(change -> change.table() + " " + change.row().label() + " " + change.outcome())
        .toList();
  }
}
