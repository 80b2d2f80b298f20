package farebox.server.scenario.grid;

import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.workbook.ScenarioTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid seen through its unsaved edits, and the ways to add to them. */
public final class EditedGrid {
  private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");

  private final Grid saved;
  private final TableEdits edits;

  EditedGrid(Grid saved, TableEdits edits) {
    this.saved = saved;
    this.edits = edits;
  }

  public ScenarioTable table() {
    return saved.table();
  }

  public int changes() {
    return edits.count();
  }

  public List<Heading> headings() {
    return Grid.headingsOf(table(), this::widthOf);
  }

  /** The columns that are numbered, and so can grow. */
  public List<Column> series() {
    return table().columns().stream().filter(each -> each.repeats() != Column.Repeats.NO).toList();
  }

  public int widthOf(Column column) {
    return Math.max(saved.widthOf(column), edits.widths().getOrDefault(column.title(), 0));
  }

  /** The rows' numbers from top to bottom, removed rows included. */
  public List<Integer> rows() {
    List<Integer> rows = new ArrayList<>(saved.size());
    IntStream.rangeClosed(1, saved.size()).forEach(rows::add);
    edits.addedBelow().forEach((row, above) -> rows.add(rows.indexOf(above) + 1, row));
    return rows;
  }

  public String text(int row, Heading heading) {
    String typed = typedIn(row).get(heading.name());
    return typed == null ? saved.cell(row, heading).text() : typed;
  }

  public String savedText(int row, Heading heading) {
    return saved.cell(row, heading).text();
  }

  public boolean isChanged(int row, Heading heading) {
    return typedIn(row).containsKey(heading.name());
  }

  public boolean isNew(int row) {
    return row > saved.size();
  }

  public boolean isRemoved(int row) {
    return edits.removed().contains(row);
  }

  /** Puts a text in a cell. A row or a column that is not there yet is added for it. */
  public void type(int row, Heading heading, String text) {
    String before = savedText(row, heading);
    // A browser drops the line breaks of a one-line field.
    if (text.equals(before) || text.equals(before.replace("\n", "").replace("\r", ""))) {
      edits.typed().computeIfPresent(row, (same, cells) -> without(cells, heading));
      return;
    }
    if (isNew(row) && !edits.addedBelow().containsKey(row)) {
      edits.addedBelow().put(row, saved.size());
    }
    edits.widths().merge(heading.column().title(), heading.number(), Math::max);
    edits.typed().computeIfAbsent(row, same -> new HashMap<>()).put(heading.name(), text);
  }

  private static @Nullable Map<String, String> without(Map<String, String> cells, Heading heading) {
    cells.remove(heading.name());
    return cells.isEmpty() ? null : cells;
  }

  /** Adds an empty row, and returns its number. */
  public int addBelow(int above) {
    int row = edits.addedBelow().keySet().stream().reduce(saved.size(), Math::max) + 1;
    edits.addedBelow().put(row, above);
    return row;
  }

  /** A removed row keeps its cells, so that it can be put back. */
  public void setRemoved(int row, boolean removed) {
    if (removed) {
      edits.removed().add(row);
    } else {
      edits.removed().remove(row);
    }
  }

  /** Adds a column to a series. */
  public void widen(Column series) {
    edits.widths().put(series.title(), widthOf(series) + 1);
  }

  Grid saved() {
    return saved;
  }

  boolean isTouched(int row) {
    return edits.typed().containsKey(row);
  }

  /** The rows that saving would keep. */
  List<Integer> keptRows() {
    return rows().stream()
        .filter(row -> !isRemoved(row) && (!isNew(row) || isTouched(row)))
        .toList();
  }

  /** The kept rows with their edits made. */
  Grid result() {
    if (changes() == 0) {
      return saved;
    }
    List<Heading> headings = headings();
    boolean widened = headings.size() > saved.headings().size();
    return new Grid(
        table(),
        headings,
        keptRows().stream()
            .map(
                row ->
                    widened || isTouched(row)
                        ? headings.stream().map(heading -> cell(row, heading)).toList()
                        : saved.row(row))
            .toList());
  }

  /** The editor writes decimal points, so a typed 1.234 is a decimal and never a thousand. */
  private Cell cell(int row, Heading heading) {
    String typed = typedIn(row).get(heading.name());
    if (typed == null) {
      return saved.cell(row, heading);
    }
    boolean decimal = heading.isNumeric() && heading.column().kind() != Column.Kind.WHOLE;
    return decimal && PLAIN_DECIMAL.matcher(typed).matches()
        ? Cell.of(Double.valueOf(typed))
        : Cell.typed(typed);
  }

  private Map<String, String> typedIn(int row) {
    return edits.typed().getOrDefault(row, Map.of());
  }
}
