package farebox.format.table;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a table's header row, below any title, and where each expected column stands. */
final class Header {

  private static final int ROWS_SEARCHED = 100;
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(?:period)?([1-9]\\d{0,4})");

  /** A heading's column, and its number within a series. */
  private record Match(Column column, int number) {}

  private final Table table;
  private final List<Column> columns;
  private final TableFindings findings;
  private final int row;
  private final Map<Column, NavigableMap<Integer, Integer>> positions = new HashMap<>();

  Header(Table table, List<Column> columns, TableFindings findings) {
    this.table = table;
    this.columns = columns;
    this.findings = findings;
    this.row = rowOf(table, columns);
    if (row < 0) {
      String titles = columns.stream().map(Column::title).collect(Collectors.joining(", "));
      findings.fault(
          CellAddress.ofTable(table.name()),
          "The table has no header row.",
          "Start it with the headings of its columns: " + titles + ".");
      return;
    }
    warnOfRowsAbove();
    List<Integer> unknown = new ArrayList<>();
    for (int position = 0; position < table.rows().get(row).size(); position++) {
      int here = position;
      if (!heading(position).isEmpty()) {
        match(heading(position), columns)
            .ifPresentOrElse(match -> take(match, here), () -> unknown.add(here));
      }
    }
    unknown.forEach(this::takeUnknown);
    columns.forEach(this::checkComplete);
  }

  /** The first of the rows that hold the most expected headings; -1 if none holds any. */
  static int rowOf(Table table, List<Column> columns) {
    int best = -1;
    long most = 0;
    for (int row = 0; row < Math.min(ROWS_SEARCHED, table.rows().size()); row++) {
      long matches =
          table.rows().get(row).stream()
              .filter(Cell.Text.class::isInstance)
              .flatMap(cell -> match(cell.text(), columns).stream())
              .map(Match::column)
              .distinct()
              .count();
      if (matches > most) {
        most = matches;
        best = row;
      }
      if (most > 1 && 2 * most > columns.size()) {
        break;
      }
    }
    return best;
  }

  static boolean isExpected(String heading, List<Column> columns) {
    return match(heading, columns).isPresent();
  }

  /** Counted from 0; -1 if there is no header. */
  int row() {
    return row;
  }

  /** Where a column stands, or each of a series in order; none if the table lacks it. */
  Collection<Integer> positionsOf(Column column) {
    NavigableMap<Integer, Integer> found = positions.get(column);
    return found == null ? List.of() : found.values();
  }

  String heading(int position) {
    return table.cell(row, position).text();
  }

  CellAddress address(int inRow, int position) {
    return new CellAddress(table.name(), inRow + 1, position + 1, heading(position));
  }

  private static Optional<Match> match(String heading, List<Column> columns) {
    String folded = Spelling.folded(heading);
    Matcher numbered = NUMBERED.matcher(folded);
    boolean hasNumber = numbered.matches();
    for (Column column : columns) {
      if (column.answersTo(folded)) {
        return Optional.of(new Match(column, 1));
      }
      if (hasNumber
          && column.repeats() != Column.Repeats.NO
          && column.answersTo(numbered.group(1))) {
        return Optional.of(new Match(column, Integer.parseInt(numbered.group(2))));
      }
    }
    return Optional.empty();
  }

  private void take(Match match, int position) {
    if (numbered(match.column()).putIfAbsent(match.number(), position) != null) {
      findings.fault(
          address(row, position), "The table has this column twice.", "Keep one of them.");
    }
  }

  /**
   * A misspelt heading is a fault, and its cells are read all the same. Any other is the user's
   * own.
   */
  private void takeUnknown(int position) {
    List<String> titles = columns.stream().map(Column::title).toList();
    String heading = heading(position);
    Matcher numbered = NUMBERED.matcher(Spelling.folded(heading));
    boolean hasNumber = numbered.matches();
    Optional<String> title = Spelling.closest(hasNumber ? numbered.group(1) : heading, titles);
    Optional<String> meant =
        title
            .filter(word -> hasNumber)
            .map(word -> word + " " + numbered.group(2))
            .filter(word -> isExpected(word, columns))
            .or(() -> title);
    String cause = "There is no column " + Wording.quoted(heading) + " in this table";
    if (meant.isPresent()) {
      findings.fault(address(row, position), cause + ".", Spelling.suggestion(meant.get()));
    } else {
      findings.warn(
          address(row, position),
          cause + ", so it was left out.",
          "The columns are: " + String.join(", ", titles) + ".");
    }
    meant
        .flatMap(word -> match(word, columns))
        .ifPresent(match -> numbered(match.column()).putIfAbsent(match.number(), position));
  }

  private NavigableMap<Integer, Integer> numbered(Column column) {
    return positions.computeIfAbsent(column, same -> new TreeMap<>());
  }

  private void checkComplete(Column column) {
    NavigableMap<Integer, Integer> found = numbered(column);
    if (found.isEmpty() && column.required()) {
      missing(column.title());
    } else if (!found.isEmpty() && column.repeats() == Column.Repeats.BY_NUMBER) {
      IntStream.range(1, found.lastKey())
          .filter(number -> !found.containsKey(number))
          .findFirst()
          .ifPresent(number -> missing(column.title() + " " + number));
    }
  }

  private void missing(String title) {
    CellAddress at = new CellAddress(table.name(), row + 1, 0, "");
    findings.fault(at, "The column " + Wording.quoted(title) + " is missing.", "Add it.");
  }

  /** A title fills one cell. A fuller row may be data that a sort has moved above the header. */
  private void warnOfRowsAbove() {
    for (int above = 0; above < row; above++) {
      if (table.rows().get(above).stream().filter(cell -> !cell.isBlank()).count() > 1) {
        findings.warn(
            new CellAddress(table.name(), above + 1, 0, ""),
            "The row stands above the header, so it was taken for a title and left out.",
            "If it holds data, move it below the header.");
      }
    }
  }
}
