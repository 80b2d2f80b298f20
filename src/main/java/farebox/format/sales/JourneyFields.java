package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.format.table.Field;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what sales and offers have in common: the travel date, the item, and times. */
final class JourneyFields {

  private static final int MAX_STATUSES = 10_000;

  private final RowStream rows;
  private final Items items;
  private final ZoneId zone;
  private final RowNotes notes;
  private final Field travelDate;
  private final Field product;
  private final Field service;
  private final Field from;
  private final Field to;
  private final Field cabin;
  private final Field departs;
  private final Map<String, Status> statuses = new HashMap<>();

  JourneyFields(RowStream rows, Items items, ZoneId zone, RowNotes notes) {
    this.rows = rows;
    this.items = items;
    this.zone = zone;
    this.notes = notes;
    travelDate = rows.field(ExportColumns.TRAVEL_DATE);
    product = rows.field(ExportColumns.PRODUCT);
    service = rows.field(ExportColumns.SERVICE);
    from = rows.field(ExportColumns.FROM);
    to = rows.field(ExportColumns.TO);
    cabin = rows.field(ExportColumns.CABIN);
    departs = rows.field(ExportColumns.DEPARTS);
  }

  /**
   * The departure on the local clock; null, with a note, if the row has none. An offset other than
   * UTC is the station's own, and midnight in UTC is how programs write a mere date.
   */
  @Nullable Stamp travel() {
    Stamp written = travelDate.date();
    if (written == null) {
      note(RowNotes.Cause.NO_TRAVEL_DATE, "");
      return null;
    }
    boolean isInstant = ZoneOffset.UTC.equals(written.offset()) && written.secondOfDay() != 0;
    return isInstant ? written.in(zone) : written;
  }

  /** Null, with a note, if the row matches no single item. */
  @Nullable Item item(Stamp travel, double price) {
    Stamp time = departs.exists() ? departs.time() : travel;
    int minutes = time == null || !time.hasTime() ? SoldAs.NO_TIME : time.secondOfDay() / 60;
    var sold =
        new SoldAs(product.text(), service.text(), from.text(), to.text(), cabin.text(), minutes);
    Items.Match match = items.on(travel.day()).match(sold, price);
    if (match instanceof Items.Unmatched unmatched) {
      note(unmatched.cause(), unmatched.words());
    }
    return match instanceof Items.Found found ? found.item() : null;
  }

  /** A date with the time of day that another column may hold. */
  static @Nullable Stamp stamp(Field date, Field timeOfDay) {
    Stamp day = date.date();
    Stamp time = day != null && timeOfDay.exists() ? timeOfDay.time() : null;
    return day == null || time == null ? day : day.at(time);
  }

  /** The time on the local clock; NaN for none. */
  double local(@Nullable Stamp stamp) {
    return stamp == null ? Double.NaN : LocalDays.time(stamp.in(zone).seconds());
  }

  Status status(String text) {
    return statuses.size() < MAX_STATUSES
        ? statuses.computeIfAbsent(text, Status::of)
        : Status.of(text);
  }

  void note(RowNotes.Cause cause, String value) {
    notes.add(cause, rows.number(), value);
  }
}
