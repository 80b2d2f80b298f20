package farebox.server.scenario.edit;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.text.Money;
import farebox.server.scenario.Revision;
import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.EditedScenario;
import java.util.List;
import java.util.UUID;

/**
 * A draft, opened on the revision that it changes.
 *
 * @param saved the revision's content
 */
public record OpenDraft(
    UUID draft, int version, Revision base, CompiledScenario saved, EditedScenario edited) {

  public String path() {
    return "/scenarios/" + base.scenario().id() + "/drafts/" + draft;
  }

  RowJourneys journeysIn(EditedGrid grid) {
    return RowJourneys.in(grid.table(), saved);
  }

  /** Does what a button of the editor says, short of saving, and returns where to look next. */
  EditorPosition press(EditorForm form) {
    EditorPosition here = form.position();
    EditedGrid grid = edited.grid(here.table());
    return switch (form.verb()) {
      case "open" -> EditorPosition.at(form.object().split(":", -1)[0], form.objectNumber());
      case "find" -> here.onPage(1);
      case "page" -> here.onPage(form.objectNumber());
      case "append" -> here.onRow(grid.addBelow(grid.rows().stream().reduce(0, (a, b) -> b)));
      case "insert" -> here.onRow(grid.addBelow(form.objectNumber()));
      case "remove", "keep" -> {
        grid.setRemoved(form.objectNumber(), form.verb().equals("remove"));
        yield here.onRow(form.objectNumber());
      }
      case "widen" -> {
        grid.series().stream().filter(s -> s.title().equals(form.object())).forEach(grid::widen);
        yield here;
      }
      case "bulk" -> here.afterBulkChange(changeInBulk(grid, form));
      default -> here;
    };
  }

  private int changeInBulk(EditedGrid grid, EditorForm form) {
    List<Integer> rows =
        form.ticked().isEmpty()
            ? form.position().filter().rowsOf(grid, journeysIn(grid))
            : form.ticked();
    return form.bulkChange().apply(grid, rows, Money.in(base.currency()));
  }
}
