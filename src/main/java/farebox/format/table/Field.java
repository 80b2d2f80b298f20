package farebox.format.table;

import static java.util.Objects.requireNonNullElse;

import farebox.engine.text.NumberText;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link RowStream}, in the row that it stands at. A column that the table lacks is
 * always empty. A faulty cell is reported and reads as an empty one, so that reading goes on.
 */
public final class Field {

  private static final int MAX_REMEMBERED = 1 << 16;
  private static final int LONGEST_NOTHING = "(null)".length();

  /** What databases and data frames write for a missing value. */
  private static final Set<String> NOTHING =
      Set.of("null", "(null)", "\\n", "na", "n/a", "nan", "nat", "none", "-", "--", "–", "—");

  private static final Pattern IN_UTC = Pattern.compile("(?i).*(utc|gmt)[)\\]]?");

  /** Dates outside these days, such as 1900-01-01 and 9999-12-31, stand for none. */
  private static final int FIRST_DAY = 1;

  private static final int LAST_DAY = 47_480;

  private final RowStream rows;
  private final Column column;
  private final int position;
  private final String heading;
  private final boolean inUtc;
  private final Map<Cell, Double> numbers = new HashMap<>();

  /** The position is negative if the table lacks the column. */
  Field(RowStream rows, Column column, int position, String heading) {
    this.rows = rows;
    this.column = column;
    this.position = position;
    this.heading = heading;
    this.inUtc = IN_UTC.matcher(heading).matches();
  }

  /** Whether a text is empty, or a word for a missing value such as NULL. */
  public static boolean isNothing(String text) {
    return text.length() <= LONGEST_NOTHING
        ? text.isEmpty() || NOTHING.contains(text.toLowerCase(Locale.ROOT))
        : text.startsWith("0000-00-00") || text.equals("00000000") || text.equals("00.00.0000");
  }

  static boolean isNothing(Cell cell) {
    return cell.isBlank() || (cell instanceof Cell.Text text && isNothing(text.text()));
  }

  public boolean exists() {
    return position >= 0;
  }

  /** The cell as it stands, whatever it holds. */
  public Cell cell() {
    return exists() ? rows.cell(position) : Cell.blank();
  }

  public String text() {
    Cell cell = cell();
    return cell instanceof Cell.Text text
        ? text.text()
        : requireNonNullElse(read(cell, Cell::text), "");
  }

  /** NaN if there is none. */
  public double number(double least, double most) {
    double value = requireNonNullElse(read(cell(), this::numberIn), Double.NaN);
    if (value < least || value > most) {
      fault(
          NumberText.plain(value) + " is out of range.",
          "Give a number from %s to %s."
              .formatted(NumberText.whole(least), NumberText.whole(most)));
      return Double.NaN;
    }
    return value;
  }

  /** A heading such as "Booked at (UTC)" gives the offset for dates that have none. */
  public @Nullable Stamp date() {
    return read(cell(), this::dateIn);
  }

  /** A time of day, as a stamp on the first day of 1970. */
  public @Nullable Stamp time() {
    return read(cell(), cell -> zoned(rows.dates().readTime(cell)));
  }

  public boolean flag() {
    return requireNonNullElse(read(cell(), Flags::read), false);
  }

  public void fault(String cause, String remedy) {
    rows.findings().fault(address(), cause, remedy);
  }

  /** The cell in the plainest form that reads alike in any table; as it stands if it is faulty. */
  Cell plain() {
    Cell cell = cell();
    try {
      BadCellException.check(cell, column.kind());
      return column.kind() != Column.Kind.TEXT && isNothing(cell) ? Cell.blank() : plain(cell);
    } catch (BadCellException bad) {
      return cell;
    }
  }

  private Cell plain(Cell cell) throws BadCellException {
    return switch (column.kind()) {
      case TEXT, FLAG -> cell;
      case NUMBER, WHOLE, SHARE -> Cell.of(numberIn(cell));
      case TIME -> {
        Stamp time = zoned(rows.dates().readTime(cell));
        String clock = time.day() > 0 ? "24:00" : time.timeOfDay().toString();
        yield Cell.of(clock + (time.offset() == null ? "" : time.offset().getId()));
      }
      case DATE -> {
        Stamp date = dateIn(cell);
        yield date == null ? Cell.blank() : Cell.of(date.toString());
      }
    };
  }

  private interface Reading<T> {
    @Nullable T of(Cell cell) throws BadCellException;
  }

  private <T> @Nullable T read(Cell cell, Reading<T> reading) {
    try {
      BadCellException.check(cell, column.kind());
      return isNothing(cell) ? null : reading.of(cell);
    } catch (BadCellException bad) {
      bad.report(address(), rows.findings());
      return null;
    }
  }

  private double numberIn(Cell cell) throws BadCellException {
    Double known = numbers.get(cell);
    if (known != null) {
      return known;
    }
    double value = rows.numbers().read(cell, column.kind(), address());
    if (column.kind() == Column.Kind.WHOLE && value != Math.rint(value)) {
      throw new BadCellException(NumberText.plain(value) + " is not a whole number.", "Round it.");
    }
    if (numbers.size() < MAX_REMEMBERED) {
      numbers.put(cell, value);
    }
    return value;
  }

  private @Nullable Stamp dateIn(Cell cell) throws BadCellException {
    Stamp stamp = rows.dates().read(cell, address());
    return stamp.day() < FIRST_DAY || stamp.day() > LAST_DAY ? null : zoned(stamp);
  }

  private Stamp zoned(Stamp stamp) {
    return inUtc && stamp.hasTime() && stamp.offset() == null
        ? new Stamp(stamp.seconds(), stamp.fraction(), true, ZoneOffset.UTC)
        : stamp;
  }

  private CellAddress address() {
    return new CellAddress(rows.table(), rows.number(), position + 1, heading);
  }
}
