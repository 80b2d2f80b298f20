package farebox.server.scenario.edit;

import farebox.format.table.Column;
import farebox.format.workbook.ScenarioTable;
import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.GridFault;
import farebox.server.scenario.grid.Heading;
import farebox.server.web.Slice;
import java.util.List;
import java.util.function.Predicate;

/** One page of a table, as fields to type in. */
public final class GridView {
  private static final int MAX_ROWS = 25;
  private static final int MAX_CELLS = 1_500;
  private static final int NARROWEST = 5;
  private static final int WIDEST = 32;

  private final EditedGrid grid;
  private final RowJourneys journeys;
  private final List<GridFault> faults;
  private final List<Heading> headings;
  private final Slice<Integer> page;
  private final List<ColumnView> columns;
  private final int focus;

  /** A column, as many characters wide as its longest text on this page. */
  public record ColumnView(Heading heading, String label, int width) {
    public boolean isFlag() {
      return heading.column().kind() == Column.Kind.FLAG;
    }
  }

  /** A cell, with the text that it has in the revision. */
  public record CellView(
      String name, ColumnView column, String text, String saved, boolean faulty, boolean focused) {
    public boolean isChanged() {
      return !text.equals(saved);
    }
  }

  /** A row, under its lasting number. */
  public record RowView(
      int number, String journey, boolean removed, List<CellView> cells, List<GridFault> faults) {
    public String label() {
      return cells.get(0).text().isEmpty() ? "the new row" : cells.get(0).text();
    }
  }

  GridView(EditedGrid grid, RowJourneys journeys, EditorPosition position, List<GridFault> faults) {
    this.grid = grid;
    this.journeys = journeys;
    this.faults = faults;
    headings = grid.headings();
    focus = position.row();
    List<Integer> found = position.filter().rowsOf(grid, journeys);
    int size = Math.max(1, Math.min(MAX_ROWS, MAX_CELLS / headings.size()));
    int index = found.indexOf(focus);
    page = Slice.of(found, index < 0 ? position.page() : index / size + 1, size);
    columns = headings.stream().map(this::column).toList();
  }

  private ColumnView column(Heading heading) {
    int longest =
        page.items().stream().mapToInt(row -> grid.text(row, heading).length()).max().orElse(0);
    boolean alone = heading.number() == 1 && grid.widthOf(heading.column()) == 1;
    return new ColumnView(
        heading,
        alone ? heading.column().title() : heading.name(),
        Math.max(NARROWEST, Math.min(WIDEST, longest + 1)));
  }

  public String title() {
    return grid.table().title();
  }

  public String hint() {
    return TableHints.of(grid.table());
  }

  /** Whether the table has exactly one row, which is then laid out as a plain form. */
  public boolean isSingleRow() {
    return grid.table().equals(ScenarioTable.SCENARIO);
  }

  public List<ColumnView> columns() {
    return columns;
  }

  public List<Column> series() {
    return grid.series();
  }

  public Slice<Integer> page() {
    return page;
  }

  public List<RowView> rows() {
    return page.items().stream().map(this::row).toList();
  }

  private RowView row(int row) {
    List<GridFault> own = faults.stream().filter(fault -> fault.row() == row).toList();
    Predicate<Heading> faulty = heading -> own.stream().anyMatch(f -> f.isAt(grid, row, heading));
    Heading first = headings.stream().filter(faulty).findFirst().orElse(headings.get(0));
    List<CellView> cells =
        columns.stream()
            .map(
                column ->
                    new CellView(
                        EditorForm.nameOf(row, column.heading()),
                        column,
                        grid.text(row, column.heading()),
                        grid.savedText(row, column.heading()),
                        faulty.test(column.heading()),
                        row == focus && column.heading().equals(first)))
            .toList();
    String journey =
        journeys.of(cells.get(0).saved()).map(way -> way.from() + " → " + way.to()).orElse("");
    return new RowView(row, journey, grid.isRemoved(row), cells, own);
  }
}
