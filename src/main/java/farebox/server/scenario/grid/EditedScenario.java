package farebox.server.scenario.grid;

import farebox.engine.model.Fault;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Validation;
import farebox.format.scenario.ScenarioFile;
import farebox.format.table.CellAddress;
import farebox.format.table.CellFault;
import farebox.format.workbook.ScenarioTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All tables of a revision, seen through someone's unsaved edits. */
public final class EditedScenario {
  private final List<EditedGrid> grids;
  private final Edits edits;

  public EditedScenario(List<Grid> saved, Edits edits) {
    this.edits = edits;
    grids = saved.stream().map(grid -> new EditedGrid(grid, editsOf(grid, edits))).toList();
  }

  private static TableEdits editsOf(Grid grid, Edits edits) {
    return edits.tables().computeIfAbsent(grid.table().title(), title -> TableEdits.none());
  }

  public Edits edits() {
    return edits;
  }

  public List<EditedGrid> grids() {
    return grids;
  }

  /** The grid with this title, or else the first. */
  public EditedGrid grid(String title) {
    return grids.stream()
        .filter(grid -> grid.table().title().equals(title))
        .findFirst()
        .orElse(grids.get(0));
  }

  /** The scenario that the edits make; empty if they have faults, which the edits then hold. */
  public Optional<ScenarioFile> check() {
    ScenarioTables.Reading reading =
        ScenarioTables.check(grids.stream().map(grid -> grid.result().toTable()).toList());
    Map<String, List<Integer>> kept = new HashMap<>();
    edits.faults().clear();
    reading.findings().faults().stream()
        .limit(Limits.LISTED_FAULTS)
        .map(
            fault ->
                placed(
                    fault,
                    kept.computeIfAbsent(fault.address().table(), title -> grid(title).keptRows())))
        .forEach(edits.faults()::add);
    List<Fault> warnings = Validation.listed(reading.findings().warnings(), CellFault::toFault);
    return Optional.ofNullable(reading.scenario())
        .map(scenario -> new ScenarioFile(scenario, warnings));
  }

  private static GridFault placed(CellFault fault, List<Integer> keptRows) {
    CellAddress at = fault.address();
    // A spreadsheet's first row of data is its row 2.
    int row = at.row() < 2 ? 0 : keptRows.get(at.row() - 2);
    return new GridFault(at.table(), row, at.heading(), fault.cause() + " " + fault.remedy());
  }

  /** What the edits change. */
  public List<Change> changes() {
    return Differences.between(
        grids.stream().map(EditedGrid::saved).toList(),
        grids.stream().map(EditedGrid::result).toList());
  }

  /** The same edits made to a later revision. Where both changed a cell, these edits stand. */
  public EditedScenario movedTo(List<Grid> later) {
    var moved = new EditedScenario(later, Edits.none());
    for (EditedGrid grid : grids) {
      if (grid.changes() > 0) {
        Merge.replay(grid, moved.grid(grid.table().title()));
      }
    }
    return moved;
  }
}
