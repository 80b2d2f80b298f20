package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.Offers;
import farebox.engine.history.Timing;
import farebox.engine.validation.Limits;
import farebox.format.table.Cell;
import farebox.format.table.Field;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a log of offers. */
final class OfferFields {

  private final JourneyFields journey;
  private final Field seenAt;
  private final Field seenTime;
  private final Field price;
  private final Field status;

  OfferFields(RowStream rows, JourneyFields journey) {
    this.journey = journey;
    seenAt = rows.field(ExportColumns.SEEN_AT);
    seenTime = rows.field(ExportColumns.SEEN_TIME);
    price = rows.field(ExportColumns.OFFERED_PRICE);
    status = rows.field(ExportColumns.STATUS);
  }

  /** The row that the stream stands at; null if it is left out. */
  @Nullable OfferRow read() {
    Stamp travel = journey.travel();
    if (travel == null) {
      return null;
    }
    double offered =
        saysClosed(price) || saysClosed(status) ? Double.NaN : price.number(0, Limits.MAGNITUDE);
    Item item = journey.item(travel, offered);
    if (item == null) {
      return null;
    }
    Stamp seen = JourneyFields.stamp(seenAt, seenTime);
    if (seen == null) {
      journey.note(RowNotes.Cause.NO_TIME_SEEN, "");
      return null;
    }
    return new OfferRow(
        item,
        travel.day(),
        journey.local(seen),
        seen.hasTime() ? Timing.TIME : Timing.DATE,
        Double.isNaN(offered) ? Offers.CLOSED : offered);
  }

  private boolean saysClosed(Field field) {
    return field.cell() instanceof Cell.Text word
        && Character.isLetter(word.text().charAt(0))
        && journey.status(word.text()) == Status.CLOSED;
  }
}
