package farebox.format.sales;

import farebox.engine.history.LocalDays;
import farebox.engine.history.RivalFare;
import farebox.engine.validation.Limits;
import farebox.format.table.Cell;
import farebox.format.table.Field;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table of rivals' fares, which has one for each look. */
final class RivalFields {

  private final RowStream rows;
  private final ZoneId zone;
  private final RowNotes notes;
  private final Field travelDate;
  private final Field rival;
  private final Field from;
  private final Field to;
  private final Field seenAt;
  private final Field price;

  RivalFields(RowStream rows, ZoneId zone, RowNotes notes) {
    this.rows = rows;
    this.zone = zone;
    this.notes = notes;
    travelDate = rows.field(ExportColumns.TRAVEL_DATE);
    rival = rows.field(ExportColumns.RIVAL);
    from = rows.field(ExportColumns.FROM);
    to = rows.field(ExportColumns.TO);
    seenAt = rows.field(ExportColumns.SEEN_AT);
    price = rows.field(ExportColumns.OFFERED_PRICE);
  }

  /** The row that the stream stands at; null without both dates and a price above 0. */
  @Nullable RivalFare read() {
    Stamp travel = travelDate.date();
    Stamp seen = seenAt.date();
    boolean closed =
        price.cell() instanceof Cell.Text word && Status.of(word.text()) == Status.CLOSED;
    double fare = closed ? Double.NaN : price.number(0, Limits.MAGNITUDE);
    if (travel == null || seen == null || !(fare > 0)) {
      notes.add(RowNotes.Cause.NO_RIVAL_FARE, rows.number(), "");
      return null;
    }
    return new RivalFare(
        rival.text().intern(),
        from.text().intern(),
        to.text().intern(),
        travel.day(),
        LocalDays.time(seen.in(zone).seconds()),
        fare);
  }
}
