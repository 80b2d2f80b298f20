package farebox.format.table;

import farebox.engine.validation.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which column of another system's export holds what. A page shows it to be confirmed.
 *
 * @param table the file's name, and the sheet's
 * @param headerRow from 1
 * @param samples the first rows as text, each as wide as the headings
 * @param positions from 0, for the columns that were found
 */
public record ColumnMapping(
    String table,
    int headerRow,
    List<String> headings,
    List<List<String>> samples,
    List<Column> columns,
    Map<Column, Integer> positions) {

  private static final int MAX_LISTED = 40;

  /** Finds columns in a table that is held whole, and is not empty. */
  public static ColumnMapping of(Table table, List<Column> columns, NamedColumns named) {
    return new ColumnFinder(columns, named).find(table);
  }

  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  public Optional<String> headingOf(Column column) {
    return Optional.ofNullable(positions.get(column)).map(headings::get);
  }

  /** The required columns that were not found. */
  public List<Column> missing() {
    return columns.stream().filter(column -> column.required() && !has(column)).toList();
  }

  /** The headings of the columns that nothing is read from. */
  public List<String> leftOut() {
    return IntStream.range(0, headings.size())
        .filter(position -> !positions.containsValue(position))
        .mapToObj(headings::get)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  /** The header row as the place of a fault. */
  public CellAddress address() {
    return new CellAddress(table, headerRow, 0, "");
  }

  /** Headings for a message: quoted, and not too many. */
  public static String listed(List<String> headings) {
    List<String> filled = headings.stream().filter(heading -> !heading.isEmpty()).toList();
    return filled.stream()
        .limit(MAX_LISTED)
        .map(Wording::quoted)
        .collect(Collectors.joining(", ", "", filled.size() > MAX_LISTED ? ", …" : ""));
  }
}
