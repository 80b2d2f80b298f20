package farebox.server.scenario.edit;

import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.Heading;
import java.util.List;
import java.util.Locale;

/** Which rows of a table to show and to change in bulk. An empty part lets every row through. */
public record RowFilter(String find, String from, String to) {
  static final RowFilter ALL = new RowFilter("", "", "");

  /** New rows always pass, or one would vanish as it is added. */
  List<Integer> rowsOf(EditedGrid grid, RowJourneys journeys) {
    if (equals(ALL)) {
      return grid.rows();
    }
    List<Heading> headings = grid.headings();
    List<Heading> texts = headings.stream().filter(heading -> !heading.isNumeric()).toList();
    return grid.rows().stream()
        .filter(
            row ->
                grid.isNew(row)
                    || (travels(journeys, grid.savedText(row, headings.get(0)))
                        && mentions(grid, row, texts)))
        .toList();
  }

  private boolean travels(RowJourneys journeys, String id) {
    return (from.isEmpty() && to.isEmpty())
        || journeys
            .of(id)
            .filter(journey -> from.isEmpty() || from.equals(journey.from()))
            .filter(journey -> to.isEmpty() || to.equals(journey.to()))
            .isPresent();
  }

  private boolean mentions(EditedGrid grid, int row, List<Heading> texts) {
    String wanted = find.strip().toLowerCase(Locale.ROOT);
    return wanted.isEmpty()
        || texts.stream()
            .anyMatch(heading -> grid.text(row, heading).toLowerCase(Locale.ROOT).contains(wanted));
  }
}
