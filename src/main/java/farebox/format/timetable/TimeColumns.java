package farebox.format.timetable;

import farebox.engine.model.ClockTime;
import farebox.engine.model.Fault;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites a schedule's times as clock times. A bare 830 may be 8:30 or minutes since midnight, and
 * no single cell says which, so the notation is decided once for all arrivals and departures.
 */
final class TimeColumns {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** Of any minutes since midnight, 60 % also read as a clock time; ten in a row under 1 %. */
  private static final int MIN_VALUES_FOR_EVIDENCE = 10;

  /** Data frames write a column of whole numbers as 510.0. */
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,5})(?:[.,]0)?");

  /** A spreadsheet makes the numbers 8.3 and 9 of 8.30 and 9.00. */
  private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})(?:[.,](\\d{1,2}))?");

  /** A clock time with seconds, or marked as that of a later day: 8:30:30, 8:30 +1. */
  private static final Pattern EXTENDED =
      Pattern.compile("'?(\\d{1,3}):([0-5]\\d)(?::[0-5]\\d)?'?(?: ?\\(?\\+(\\d)\\)?)?");

  /** Words that stand for no time, folded. Dashes and other signs fold to the empty word. */
  private static final Set<String> NO_TIME =
      Set.of("", "na", "nan", "none", "null", "source", "destination", "starts", "ends");

  private enum Notation {
    MINUTES,
    HHMM,
    DOTTED
  }

  private final Table table;
  private final Set<Integer> positions = new HashSet<>();
  private final List<String> bareNumbers = new ArrayList<>();
  private final Notation notation;
  private int headerRow;

  /** Finds the columns in the first row that has all their headings. */
  TimeColumns(Table table, List<Column> columns) {
    this.table = table;
    for (int row = 0; row < table.rows().size() && positions.size() < columns.size(); row++) {
      List<Cell> cells = table.rows().get(row);
      headerRow = row;
      positions.clear();
      IntStream.range(0, cells.size())
          .filter(at -> columns.stream().anyMatch(column -> column.isHeaded(cells.get(at).text())))
          .forEach(positions::add);
    }
    for (int row = headerRow + 1; row < table.rows().size(); row++) {
      for (int position : positions.stream().sorted().toList()) {
        Cell cell = table.cell(row, position);
        if (isBareNumber(cell)) {
          bareNumbers.add(cell.text());
        }
      }
    }
    notation = notation();
  }

  private static boolean isBareNumber(Cell cell) {
    return !(cell instanceof Cell.Moment) && cell.text().matches("\\d+([.,]\\d+)?");
  }

  private Notation notation() {
    // Excel's fractions of a day, such as 0.25 or 0.354167, are left to the reader of times.
    if (bareNumbers.stream().allMatch(DOTTED.asMatchPredicate())
        && bareNumbers.stream()
            .anyMatch(text -> text.matches("(\\d\\d|[2-9])[.,](\\d\\d|[1-9])"))) {
      return Notation.DOTTED;
    }
    List<Integer> values = wholeNumbers();
    long misfits = values.stream().filter(value -> !fitsClock(value)).count();
    boolean padded = bareNumbers.stream().anyMatch(text -> text.matches("0\\d{2,3}"));
    if (misfits > 0) {
      // One mistyped time must not turn all the others into minutes.
      int typosAllowed = values.size() / (padded ? 4 : 2 * MIN_VALUES_FOR_EVIDENCE);
      return misfits <= typosAllowed ? Notation.HHMM : Notation.MINUTES;
    }
    boolean passesMidnightAsMinutes = values.stream().anyMatch(value -> value >= MINUTES_A_DAY);
    return padded || passesMidnightAsMinutes || values.size() >= MIN_VALUES_FOR_EVIDENCE
        ? Notation.HHMM
        : Notation.MINUTES;
  }

  /** The distinct whole numbers, in the order of the rows. */
  private List<Integer> wholeNumbers() {
    return bareNumbers.stream()
        .map(WHOLE::matcher)
        .filter(Matcher::matches)
        .map(whole -> Integer.parseInt(whole.group(1)))
        .distinct()
        .toList();
  }

  private static boolean fitsClock(int hhmm) {
    return hhmm % 100 < 60;
  }

  /** Says which notation was taken, if another would have fitted as well. */
  Optional<Fault> warning() {
    List<Integer> values = wholeNumbers();
    boolean ambiguous =
        switch (notation) {
          case DOTTED -> bareNumbers.stream().anyMatch(text -> text.matches("\\d+[.,][1-5]"));
          case HHMM -> true;
          case MINUTES ->
              values.stream().allMatch(TimeColumns::fitsClock)
                  || bareNumbers.stream().anyMatch(text -> text.matches("0\\d+"));
        };
    return bareNumbers.stream()
        .filter(text -> ambiguous && !text.matches("0+([.,]0+)?"))
        .flatMap(text -> ofNumber(text).map(time -> taken(text, time)).stream())
        .findFirst();
  }

  private Fault taken(String example, ClockTime time) {
    String meaning =
        switch (notation) {
          case MINUTES -> "minutes since midnight, not as hours and minutes";
          case HHMM -> "hours and minutes, not as minutes since midnight";
          case DOTTED -> "hours and minutes, not as decimal hours";
        };
    return new Fault(
        Wording.shortened(table.name()),
        "Its times were read as %s: %s is %s.".formatted(meaning, example, time),
        "If that is wrong, write them with a colon, like 8:30.");
  }

  /** The table with its times rewritten. A cell that fits no notation stays, to be reported. */
  Table rewritten() {
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    for (int row = headerRow + 1; row < rows.size(); row++) {
      List<Cell> cells = new ArrayList<>(rows.get(row));
      positions.stream()
          .filter(at -> at < cells.size())
          .forEach(at -> cells.set(at, rewritten(cells.get(at))));
      rows.set(row, cells);
    }
    return new Table(table.name(), rows, table.decimalPoint());
  }

  private Cell rewritten(Cell cell) {
    if (cell instanceof Cell.Text && NO_TIME.contains(Spelling.folded(cell.text()))) {
      return Cell.blank();
    }
    return (isBareNumber(cell) ? ofNumber(cell.text()) : ofExtended(cell.text()))
        .map(time -> Cell.of(time.toString()))
        .orElse(cell);
  }

  private Optional<ClockTime> ofNumber(String text) {
    Matcher number = (notation == Notation.DOTTED ? DOTTED : WHOLE).matcher(text);
    if (!number.matches()) {
      return Optional.empty();
    }
    int whole = Integer.parseInt(number.group(1));
    return switch (notation) {
      case MINUTES -> Optional.of(new ClockTime(whole));
      case HHMM -> ofClock(whole / 100, whole % 100);
      case DOTTED -> {
        String digits = number.group(2) == null ? "00" : (number.group(2) + "0").substring(0, 2);
        yield ofClock(whole, Integer.parseInt(digits));
      }
    };
  }

  private static Optional<ClockTime> ofExtended(String text) {
    Matcher time = EXTENDED.matcher(text);
    if (!time.matches()) {
      return Optional.empty();
    }
    int days = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    return ofClock(24 * days + Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
  }

  private static Optional<ClockTime> ofClock(int hours, int minutes) {
    return minutes < 60 ? Optional.of(new ClockTime(60 * hours + minutes)) : Optional.empty();
  }
}
