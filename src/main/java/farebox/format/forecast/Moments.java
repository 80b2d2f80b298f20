package farebox.format.forecast;

import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Table;
import farebox.format.table.TypedRow;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates with a time of day. Whether 03/04/2026 has its day or its month first follows from
 * the other dates of the input; if they do not settle it, it is a fault.
 */
final class Moments {
  private static final double SECONDS_A_DAY = 24 * 3600;
  private static final LocalDateTime EXCEL_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final String REMEDY = "Write it like 2026-04-03 18:05.";
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?i)(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})(?:[T,\\s]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?[\\s\\p{Z}]*(?:([ap])m)?\\s*(Z|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  private boolean dayFirst;
  private boolean monthFirst;
  private @Nullable Boolean zoned;

  Moments(List<Table> tables) {
    tables.stream()
        .flatMap(table -> table.rows().stream())
        .flatMap(List::stream)
        .filter(
            cell -> cell instanceof Cell.Text text && text.text().length() >= "1/1/2026".length())
        .map(cell -> MOMENT.matcher(cell.text()))
        .filter(date -> date.matches() && date.group(1).length() <= 2)
        .forEach(
            date -> {
              dayFirst |= Integer.parseInt(date.group(1)) > 12;
              monthFirst |= Integer.parseInt(date.group(3)) > 12;
            });
  }

  /** The table with a workbook's dates written out, so that a date may also name a departure. */
  static Table writtenOut(Table table) {
    return new Table(
        table.name(),
        table.rows().stream().map(row -> row.stream().map(Moments::writtenOut).toList()).toList(),
        table.decimalPoint());
  }

  private static Cell writtenOut(Cell cell) {
    return cell instanceof Cell.Moment moment && Math.abs(moment.days()) < 1e6
        ? Cell.of(EXCEL_EPOCH.plusSeconds(Math.round(moment.days() * SECONDS_A_DAY)).toString())
        : cell;
  }

  /** Days since 1970; NaN if the text is empty or, with a fault, no moment. */
  double days(String text, TypedRow row, Column column) {
    Matcher moment = MOMENT.matcher(text);
    try {
      if (moment.matches()) {
        return date(moment).toEpochDay()
            + (secondsIntoDay(moment) - offset(moment)) / SECONDS_A_DAY;
      }
      if (!text.isEmpty()) {
        row.fault(column, Wording.quoted(text) + " is not a date and time.", REMEDY);
      }
    } catch (DateTimeException unclear) {
      row.fault(
          column, Wording.quoted(text) + " cannot be read: " + unclear.getMessage() + ".", REMEDY);
    }
    return Double.NaN;
  }

  private LocalDate date(Matcher moment) {
    int first = Integer.parseInt(moment.group(1));
    int second = Integer.parseInt(moment.group(3));
    int third = Integer.parseInt(moment.group(4));
    if (moment.group(1).length() == 4) {
      return LocalDate.of(first, second, third);
    }
    if (moment.group(4).length() != 4) {
      throw new DateTimeException("its year needs four digits");
    }
    boolean dotted = moment.group(2).equals(".");
    if (!dotted && dayFirst == monthFirst && first != second) {
      throw new DateTimeException(
          "the other dates do not settle whether the day or the month comes first");
    }
    return dotted || dayFirst
        ? LocalDate.of(third, second, first)
        : LocalDate.of(third, first, second);
  }

  private static double secondsIntoDay(Matcher moment) {
    if (moment.group(5) == null) {
      throw new DateTimeException("it has no time of day");
    }
    int hour = Integer.parseInt(moment.group(5));
    if (moment.group(8) != null) {
      hour = hour % 12 + (moment.group(8).equalsIgnoreCase("p") ? 12 : 0);
    }
    double seconds =
        moment.group(7) == null ? 0 : Double.parseDouble(moment.group(7).replace(',', '.'));
    return LocalTime.of(hour, Integer.parseInt(moment.group(6))).toSecondOfDay() + seconds;
  }

  private int offset(Matcher moment) {
    String zone = moment.group(9);
    if (zoned != null && zoned == (zone == null)) {
      throw new DateTimeException("some times have a zone and others have none");
    }
    zoned = zone != null;
    return zone == null ? 0 : ZoneOffset.of(zone.toUpperCase(Locale.ROOT)).getTotalSeconds();
  }
}
