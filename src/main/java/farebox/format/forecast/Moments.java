package farebox.format.forecast;

import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.DateTimes;
import farebox.format.table.Stamp;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TypedRow;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the times of a booking history, which need a time of day, and a zone in all or in none. */
final class Moments {

  private static final String REMEDY = "Write it like 2026-04-03 18:05.";

  private final DateTimes dates;
  private @Nullable Boolean zoned;

  /** All the dates in these tables have their day and month in one order. */
  Moments(List<Table> tables, TableInput input) {
    dates = input.dates(tables);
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
        ? Cell.of(Stamp.of(moment).dateTime().toString())
        : cell;
  }

  /** Days since 1970; NaN if the text is empty or, with a fault, no moment. */
  double days(String text, TypedRow row, Column column) {
    Stamp stamp = text.isEmpty() ? null : row.date(column, dates);
    if (stamp == null) {
      return Double.NaN;
    }
    boolean hasZone = stamp.offset() != null;
    if (!stamp.hasTime() || (zoned != null && zoned != hasZone)) {
      String reason =
          stamp.hasTime() ? "some times have a zone and others have none" : "it has no time of day";
      row.fault(column, Wording.quoted(text) + " cannot be read: " + reason + ".", REMEDY);
      return Double.NaN;
    }
    zoned = hasZone;
    Stamp universal = stamp.in(ZoneOffset.UTC);
    return universal.day() + (universal.secondOfDay() + universal.fraction()) / Stamp.SECONDS_A_DAY;
  }
}
