package farebox.format.table;

import farebox.engine.validation.Spelling;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the wanted columns among the many of another system's export. A heading that the user named
 * comes first. Then each column in turn takes the earliest of its names that heads cells of its
 * kind, since one word can mean several things: "Departure" may hold a date, a time or a station.
 */
final class ColumnFinder {

  /** The rows that are searched for the header, and tried against a column's kind. */
  static final int ROWS_SEARCHED = 120;

  /** A row with so many known headings is the header, and the search ends. */
  private static final int ENOUGH_KNOWN = 3;

  private static final int SAMPLES_SHOWN = 5;
  private static final int SAMPLES_TRIED = 10;

  /** What a heading may add to its name, as in "Price (EUR)" or "booked_at_utc". */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)[\\s_,(\\[]+(in )?(utc|gmt|local( time)?|gross|incl?\\.? (vat|tax)|[dmy]{2,4}([-./][dmy]{2,4}){2}"
              + "|eur|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|inr|jpy|cny|cad|aud|brl|mxn)[)\\]]?$");

  private final List<Column> columns;
  private final NamedColumns named;
  private final Map<Column, List<String>> names = new HashMap<>();
  private final Set<String> allNames = new HashSet<>();

  ColumnFinder(List<Column> columns, NamedColumns named) {
    this.columns = columns;
    this.named = named;
    for (Column column : columns) {
      List<String> own =
          Stream.concat(Stream.of(column.title()), column.aliases().stream())
              .map(Spelling::unaccented)
              .toList();
      names.put(column, own);
      allNames.addAll(own);
      named.of(column).map(ColumnFinder::key).ifPresent(allNames::add);
    }
    allNames.remove("");
  }

  /** The mapping for a table that starts with these rows, of which some cell is filled. */
  ColumnMapping find(Table head) {
    int header = headerRow(head.rows());
    List<String> headings = head.rows().get(header).stream().map(Cell::text).toList();
    List<Integer> body =
        IntStream.range(header + 1, head.rows().size())
            .filter(row -> !head.rows().get(row).stream().allMatch(Cell::isBlank))
            .boxed()
            .toList();
    List<String> keys = headings.stream().map(ColumnFinder::key).toList();
    Map<Column, Integer> positions = new HashMap<>();
    List<Column> unnamed =
        columns.stream().filter(each -> !takeNamed(each, headings, positions)).toList();
    for (Column column : unnamed) {
      IntPredicate fits =
          position -> fits(body.stream().map(row -> head.cell(row, position)), column.kind());
      take(column, namesOf(column), keys, fits, positions);
    }
    // A column that is surely meant is read whatever it holds, so that its faults are named.
    for (Column column : unnamed) {
      List<String> sure = column.required() ? namesOf(column) : namesOf(column).subList(0, 1);
      take(column, sure, keys, position -> true, positions);
    }
    List<List<String>> samples =
        body.stream()
            .limit(SAMPLES_SHOWN)
            .map(
                row ->
                    IntStream.range(0, headings.size())
                        .mapToObj(position -> shown(head.cell(row, position)))
                        .toList())
            .toList();
    return new ColumnMapping(head.name(), header + 1, headings, samples, columns, positions);
  }

  /** The first of the rows with the most known headings and, among those, the most cells. */
  private int headerRow(List<List<Cell>> rows) {
    int best = 0;
    long mostKnown = -1;
    long mostFilled = 0;
    for (int row = 0;
        row < Math.min(rows.size(), ROWS_SEARCHED) && mostKnown < ENOUGH_KNOWN;
        row++) {
      List<Cell> cells = rows.get(row);
      long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
      long known =
          cells.stream()
              .map(cell -> key(cell.text()))
              .filter(allNames::contains)
              .distinct()
              .count();
      // A line such as "From, 1 March, To, 31 March" above the header has known words too.
      if (known > 0 && cells.stream().anyMatch(DateTimes::isDate)) {
        continue;
      }
      if (known > mostKnown || (known == mostKnown && mostFilled <= 2 && filled > mostFilled)) {
        best = row;
        mostKnown = known;
        mostFilled = filled;
      }
    }
    return best;
  }

  /** Whether the user has settled this column. A heading that this table lacks settles nothing. */
  private boolean takeNamed(Column column, List<String> headings, Map<Column, Integer> positions) {
    String heading = named.of(column).orElse(null);
    if (heading == null || heading.isEmpty()) {
      return heading != null;
    }
    IntStream.concat(
            IntStream.of(headings.indexOf(heading)).filter(position -> position >= 0),
            IntStream.range(0, headings.size())
                .filter(position -> NamedColumns.isSame(headings.get(position), heading)))
        .findFirst()
        .ifPresent(position -> positions.put(column, position));
    return positions.containsKey(column);
  }

  private List<String> namesOf(Column column) {
    return names.getOrDefault(column, List.of());
  }

  private static void take(
      Column column,
      List<String> names,
      List<String> keys,
      IntPredicate fits,
      Map<Column, Integer> positions) {
    for (String name : names) {
      for (int at = 0; at < keys.size() && !positions.containsKey(column); at++) {
        if (keys.get(at).equals(name) && !positions.containsValue(at) && fits.test(at)) {
          positions.put(column, at);
        }
      }
    }
  }

  /** Whether at least half of the first filled cells are of this kind. */
  private static boolean fits(Stream<Cell> cells, Column.Kind kind) {
    List<Cell> filled = cells.filter(cell -> !Field.isNothing(cell)).limit(SAMPLES_TRIED).toList();
    return 2 * filled.stream().filter(cell -> fits(cell, kind)).count() >= filled.size();
  }

  private static boolean fits(Cell cell, Column.Kind kind) {
    boolean isNumber = cell.isNumber();
    return switch (kind) {
      case TEXT -> isNumber || !(DateTimes.isDate(cell) || isTime(cell));
      case NUMBER, WHOLE, SHARE -> isNumber;
      case TIME -> isTime(cell);
      case DATE -> DateTimes.isDate(cell);
      case FLAG -> Flags.parse(cell.text()).isPresent();
    };
  }

  private static boolean isTime(Cell cell) {
    try {
      return cell instanceof Cell.Moment
          ? !DateTimes.isDate(cell)
          : WrittenDate.parseTime(cell.text()).isPresent();
    } catch (DateTimeException noSuchTime) {
      return false;
    }
  }

  private static String shown(Cell cell) {
    if (!(cell instanceof Cell.Moment moment) || Math.abs(moment.days()) > Stamp.MAX_SERIAL) {
      return cell.text();
    }
    Stamp stamp = Stamp.of(moment);
    return DateTimes.isDate(cell) ? stamp.toString() : stamp.timeOfDay().toString();
  }

  private static String key(String heading) {
    return Spelling.unaccented(QUALIFIER.matcher(heading).replaceFirst(""));
  }
}
