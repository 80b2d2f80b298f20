package farebox.server.scenario.grid;

import farebox.engine.model.Scenario;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Table;
import farebox.format.workbook.ScenarioTable;
import farebox.format.workbook.ScenarioTables;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of a scenario's tables. Its rows count from 1. */
public final class Grid {
  private final ScenarioTable table;
  private final List<Heading> headings;
  private final List<List<Cell>> rows;
  private final Map<String, Integer> positions = new HashMap<>();

  Grid(ScenarioTable table, List<Heading> headings, List<List<Cell>> rows) {
    this.table = table;
    this.headings = headings;
    this.rows = rows;
    headings.forEach(heading -> positions.put(heading.name(), positions.size()));
  }

  /** Every table of a scenario, in the order of a workbook's sheets. */
  public static List<Grid> allOf(Scenario scenario) {
    List<Table> written = ScenarioTables.withEveryColumn(scenario);
    return IntStream.range(0, written.size())
        .mapToObj(index -> of(ScenarioTable.ALL.get(index), written.get(index).rows()))
        .toList();
  }

  private static Grid of(ScenarioTable table, List<List<Cell>> written) {
    Map<String, Long> widths =
        written.get(0).stream()
            .map(cell -> cell.text().replaceFirst(" \\d+$", ""))
            .collect(Collectors.groupingBy(title -> title, Collectors.counting()));
    return new Grid(
        table,
        headingsOf(table, column -> widths.getOrDefault(column.title(), 0L).intValue()),
        written.subList(1, written.size()));
  }

  static List<Heading> headingsOf(ScenarioTable table, ToIntFunction<Column> width) {
    return table.columns().stream()
        .flatMap(
            column ->
                IntStream.rangeClosed(1, width.applyAsInt(column))
                    .mapToObj(number -> Heading.of(column, number)))
        .toList();
  }

  ScenarioTable table() {
    return table;
  }

  List<Heading> headings() {
    return headings;
  }

  int widthOf(Column column) {
    return (int) headings.stream().filter(heading -> heading.column().equals(column)).count();
  }

  int size() {
    return rows.size();
  }

  List<Cell> row(int row) {
    return rows.get(row - 1);
  }

  /** Blank beyond the grid's rows and columns. */
  Cell cell(int row, Heading heading) {
    Integer position = positions.get(heading.name());
    return position == null || row > rows.size() ? Cell.blank() : row(row).get(position);
  }

  boolean holdsTheSameAs(Grid other) {
    return headings.equals(other.headings) && rows.equals(other.rows);
  }

  /** Each row's number by its key, in the order of the rows. */
  Map<RowKey, Integer> rowsByKey() {
    int width = RowKey.widthIn(table);
    Map<RowKey, Integer> found = new LinkedHashMap<>(2 * rows.size());
    for (int row = 1; row <= rows.size(); row++) {
      List<Cell> cells = row(row).subList(0, width);
      int occurrence = 1;
      while (found.putIfAbsent(new RowKey(cells, occurrence), row) != null) {
        occurrence++;
      }
    }
    return found;
  }

  Table toTable() {
    List<Cell> header = headings.stream().map(heading -> Cell.of(heading.name())).toList();
    return new Table(table.title(), Stream.concat(Stream.of(header), rows.stream()).toList(), true);
  }
}
