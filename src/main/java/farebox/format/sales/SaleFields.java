package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.Sales;
import farebox.engine.validation.Limits;
import farebox.format.sales.RowNotes.Cause;
import farebox.format.table.Field;
import farebox.format.table.References;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a sales export. */
final class SaleFields {

  /** A night train's tickets may be sold on board on the next day. */
  private static final int DAYS_ON_BOARD = 2;

  private final RowStream rows;
  private final JourneyFields journey;
  private final Field bookedAt;
  private final Field bookedTime;
  private final Field seats;
  private final Field price;
  private final Field amount;
  private final DiscountFields discount;
  private final Field currency;
  private final Field reference;
  private final Field ticket;
  private final Field cancelledAt;
  private final Field cancelled;
  private final Field status;
  private final Field transaction;

  SaleFields(RowStream rows, JourneyFields journey) {
    this.rows = rows;
    this.journey = journey;
    bookedAt = rows.field(ExportColumns.BOOKED_AT);
    bookedTime = rows.field(ExportColumns.BOOKED_TIME);
    seats = rows.field(ExportColumns.SEATS);
    price = rows.field(ExportColumns.PRICE);
    amount = rows.field(ExportColumns.AMOUNT);
    discount = new DiscountFields(rows, journey);
    currency = rows.field(ExportColumns.CURRENCY);
    reference = rows.field(ExportColumns.REFERENCE);
    ticket = rows.field(ExportColumns.TICKET);
    cancelledAt = rows.field(ExportColumns.CANCELLED_AT);
    cancelled = rows.field(ExportColumns.CANCELLED);
    status = rows.field(ExportColumns.STATUS);
    transaction = rows.field(ExportColumns.TRANSACTION);
  }

  /** The row that the stream stands at; null if it is left out. */
  @Nullable SaleRow read() {
    Stamp travel = journey.travel();
    if (travel == null) {
      return null;
    }
    double written = seats.number(-Limits.SEATS, Limits.SEATS);
    int party = Double.isNaN(written) ? 1 : (int) Math.abs(written);
    double each = price.number(-Limits.MAGNITUDE, Limits.MAGNITUDE);
    double total = amount.number(-Limits.MAGNITUDE, Limits.MAGNITUDE);
    double paid = Math.abs(Double.isNaN(each) && party > 0 ? total / party : each);
    double posted = discount.postedPrice(paid);
    Item item = journey.item(travel, posted);
    if (item == null) {
      return null;
    }
    noteGaps(written, paid, posted);
    Status state = status();
    boolean isRefund = written < 0 || each < 0 || total < 0 || state == Status.REFUND;
    double ended = cancellation(state == Status.CANCELLED);
    return new SaleRow(
        rows.number(),
        identifier(reference),
        identifier(ticket),
        item,
        travel.day(),
        isRefund ? refundedAt(ended) : soldAt(travel),
        isRefund ? -party : party,
        paid,
        currency.text(),
        isRefund ? Sales.NOT_CANCELLED : ended,
        posted);
  }

  private void noteGaps(double party, double paid, double posted) {
    if (Double.isNaN(posted) && !Double.isNaN(paid)) {
      discount.noteUnknownSize();
    }
    if (Double.isNaN(party) && seats.exists()) {
      journey.note(Cause.NO_SEATS, "");
    }
    if (Double.isNaN(paid) && party != 0 && (price.exists() || amount.exists())) {
      journey.note(Cause.NO_PRICE, "");
    }
  }

  private double soldAt(Stamp travel) {
    double booked = journey.local(JourneyFields.stamp(bookedAt, bookedTime));
    if (booked >= travel.day() + DAYS_ON_BOARD) {
      journey.note(Cause.BOOKED_AFTER_TRAVEL, "");
    }
    return booked;
  }

  /** A refund that has a time of cancellation repeats its sale's time of booking. */
  private double refundedAt(double cancellation) {
    return Double.isFinite(cancellation)
        ? cancellation
        : journey.local(JourneyFields.stamp(bookedAt, bookedTime));
  }

  /**
   * A type of transaction other than a sale outweighs the status, which may be that of a refund.
   */
  private Status status() {
    Status type = statusIn(transaction);
    return type == Status.REFUND || type == Status.CANCELLED ? type : statusIn(status);
  }

  private double cancellation(boolean byStatus) {
    double time = journey.local(cancelledAt.date());
    return !Double.isNaN(time) || byStatus || cancelled.flag() ? time : Sales.NOT_CANCELLED;
  }

  private Status statusIn(Field field) {
    if (!field.exists()) {
      return Status.SOLD;
    }
    String text = field.text();
    Status found = journey.status(text);
    if (found == Status.UNKNOWN) {
      journey.note(Cause.UNKNOWN_STATUS, text);
    }
    return found;
  }

  private String identifier(Field field) {
    String text = field.text();
    if (References.isRounded(text)) {
      journey.note(Cause.ROUNDED_REFERENCE, text);
      return "";
    }
    return Field.isNothing(text) || text.equals("0") ? "" : text;
  }
}
