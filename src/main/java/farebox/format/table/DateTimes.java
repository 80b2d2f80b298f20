package farebox.format.table;

import farebox.engine.validation.Wording;
import farebox.format.table.WrittenDate.Order;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates and date-times of one table. Whether 03/04/2026 has its day or its month first
 * follows from the table's other dates; if they do not settle it, it is a fault.
 */
public final class DateTimes {

  private static final String REMEDY = "Write it like 2026-04-03 or 2026-04-03 18:05.";
  private static final int MAX_REMEMBERED = 1 << 17;

  /** A workbook's dates from 1954 to 2091, which have lost their format. */
  private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}([.,]\\d+)?");

  /** Seconds or milliseconds since 1970, from 2001 to 2033. */
  private static final Pattern UNIX = Pattern.compile("1\\d{9}(\\d{3})?");

  private final Supplier<Stream<Cell>> cells;
  private final TableFindings findings;
  private final Map<String, Stamp> dates = new HashMap<>();
  private final Map<String, Optional<Stamp>> times = new HashMap<>();
  private @Nullable Set<Order> orders;
  private Set<Order> hint = Set.of();
  private boolean warned;

  /** Takes the cells of the table's date columns, which it reads only when in doubt. */
  DateTimes(Supplier<Stream<Cell>> cells, TableFindings findings) {
    this.cells = cells;
    this.findings = findings;
  }

  /** Whether a cell has the form of a date, in whichever order. */
  public static boolean isDate(Cell cell) {
    if (cell instanceof Cell.Moment moment) {
      return moment.days() >= 2;
    }
    try {
      return SERIAL.matcher(cell.text()).matches()
          || UNIX.matcher(cell.text()).matches()
          || WrittenDate.parse(cell.text()).isPresent();
    } catch (DateTimeException withAFault) {
      return true;
    }
  }

  /** Where this table's dates leave the order open, takes that of another, with a warning. */
  void follow(DateTimes other) {
    hint = other.orders == null ? Set.of() : other.orders;
  }

  Stamp read(Cell cell, CellAddress at) throws BadCellException {
    if (cell instanceof Cell.Moment moment) {
      if (!(moment.days() >= 1 && moment.days() < Stamp.MAX_SERIAL)) {
        throw new BadCellException("It is not a date.", REMEDY);
      }
      return Stamp.of(moment);
    }
    String text = cell.text();
    try {
      Stamp known = dates.get(text);
      known = known == null ? inTwoParts(text, at) : known;
      return known == null ? remembered(text, at) : known;
    } catch (DateTimeException unclear) {
      throw new BadCellException(
          Wording.quoted(text) + " cannot be read: " + unclear.getMessage() + ".", REMEDY);
    }
  }

  /** A time of day alone, as a stamp on the first day of 1970. */
  Stamp readTime(Cell cell) throws BadCellException {
    if (cell instanceof Cell.Moment moment) {
      return new Stamp(Stamp.of(moment).secondOfDay(), 0, true, null);
    }
    try {
      return time(cell.text()).orElseThrow(() -> new DateTimeException("It is no time"));
    } catch (DateTimeException noTime) {
      throw new BadCellException(
          Wording.quoted(cell.text()) + " is not a time of day.", "Write it like 18:05.");
    }
  }

  /**
   * Millions of stamps share a few hundred dates, so a stamp is cut before its hour, and its date
   * is parsed only once. Null if the text cannot be cut so.
   */
  private @Nullable Stamp inTwoParts(String text, CellAddress at) throws BadCellException {
    int colon = text.indexOf(':');
    int cut = colon - (colon > 2 && isDigit(text.charAt(colon - 2)) ? 3 : 2);
    if (cut < "1/1/26".length() || (text.charAt(cut) != ' ' && text.charAt(cut) != 'T')) {
      return null;
    }
    String day = text.substring(0, text.charAt(cut - 1) == ',' ? cut - 1 : cut);
    Stamp date = dates.get(day);
    if (date == null && WrittenDate.parse(day).isPresent()) {
      date = remembered(day, at);
    }
    if (date == null || date.hasTime()) {
      return null;
    }
    Stamp time = time(text.substring(cut + 1)).orElse(null);
    return time == null ? null : date.at(time);
  }

  private Optional<Stamp> time(String text) {
    int seconds = plainSeconds(text);
    if (seconds >= 0) {
      return Optional.of(new Stamp(seconds, 0, true, null));
    }
    if (times.size() == MAX_REMEMBERED) {
      times.clear();
    }
    return times.computeIfAbsent(text, WrittenDate::parseTime);
  }

  /** The seconds in exactly 18:05:30, the commonest form, without a pattern; otherwise -1. */
  private static int plainSeconds(String text) {
    if (text.length() != "18:05:30".length() || text.charAt(2) != ':' || text.charAt(5) != ':') {
      return -1;
    }
    int seconds = 0;
    for (int at = 0; at < text.length(); at += 3) {
      int part = 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
      if (!isDigit(text.charAt(at))
          || !isDigit(text.charAt(at + 1))
          || part > (at == 0 ? 23 : 59)) {
        return -1;
      }
      seconds = 60 * seconds + part;
    }
    return seconds;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private Stamp remembered(String text, CellAddress at) throws BadCellException {
    if (dates.size() == MAX_REMEMBERED) {
      dates.clear();
    }
    Stamp stamp = parse(text, at);
    dates.put(text, stamp);
    return stamp;
  }

  private Stamp parse(String text, CellAddress at) throws BadCellException {
    if (SERIAL.matcher(text).matches()) {
      Stamp stamp = Stamp.of(new Cell.Moment(Double.parseDouble(text.replace(',', '.'))));
      warnOnce(text, stamp, "as spreadsheets count days", at);
      return stamp;
    }
    if (UNIX.matcher(text).matches()) {
      return new Stamp(Long.parseLong(text.substring(0, 10)), 0, true, ZoneOffset.UTC);
    }
    WrittenDate written =
        WrittenDate.parse(text)
            .orElseThrow(
                () -> new BadCellException(Wording.quoted(text) + " is not a date.", REMEDY));
    if (datesOf(written, written.orders()).isEmpty()) {
      throw new DateTimeException("there is no such day");
    }
    return written.orders().size() == 1
        ? written.on(datesOf(written, written.orders()).get(0))
        : settled(written, text, at);
  }

  private Stamp settled(WrittenDate written, String text, CellAddress at) {
    List<LocalDate> fitting = datesOf(written, orders());
    if (fitting.isEmpty()) {
      throw new DateTimeException("the other dates have day, month and year in another order");
    }
    if (fitting.size() == 1) {
      return written.on(fitting.get(0));
    }
    Set<Order> likely = EnumSet.copyOf(orders());
    String reason = "in the order of the dates read before";
    if (hint.size() == 1 && likely.containsAll(hint)) {
      likely.retainAll(hint);
    } else {
      likely.remove(Order.YMD);
      reason = "with the year last";
    }
    fitting = datesOf(written, likely);
    if (fitting.size() != 1) {
      throw new DateTimeException(
          "the other dates do not settle whether the day or the month comes first");
    }
    Stamp stamp = written.on(fitting.get(0));
    warnOnce(text, stamp, reason, at);
    return stamp;
  }

  private static List<LocalDate> datesOf(WrittenDate written, Set<Order> orders) {
    return orders.stream().flatMap(order -> written.date(order).stream()).distinct().toList();
  }

  private Set<Order> orders() {
    if (orders == null) {
      try (Stream<Cell> all = cells.get()) {
        orders = DateOrder.of(all);
      }
    }
    return orders;
  }

  private void warnOnce(String text, Stamp stamp, String reason, CellAddress at) {
    if (!warned) {
      warned = true;
      findings.warn(
          at,
          "%s was read as %s, %s."
              .formatted(Wording.quoted(text), LocalDate.ofEpochDay(stamp.day()), reason),
          "Is that wrong? " + REMEDY);
    }
  }
}
