package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.Sales;

/**
 * One row of a sales export, with days and times as in {@link farebox.engine.history}.
 *
 * @param number the row's number in its table
 * @param reference the booking's; may be empty
 * @param ticket what tells the seats of one booking apart; may be empty
 * @param bookedAt when it was sold, or refunded; NaN if the row does not say
 * @param seats negative for a refund
 * @param price paid for one seat, never negative; NaN if the row gives none
 * @param currency empty if the row does not say
 * @param cancelledAt {@link Sales#NOT_CANCELLED}, a time, or NaN if it is cancelled without one
 * @param postedPrice the price before any discount; NaN if the row has a discount of unknown size
 */
public record SaleRow(
    int number,
    String reference,
    String ticket,
    Item item,
    int travelDay,
    double bookedAt,
    int seats,
    double price,
    String currency,
    double cancelledAt,
    double postedPrice) {

  public boolean isCancelled() {
    return cancelledAt != Sales.NOT_CANCELLED;
  }

  public SaleRow withCancellation(double time) {
    return new SaleRow(
        number,
        reference,
        ticket,
        item,
        travelDay,
        bookedAt,
        seats,
        price,
        currency,
        time,
        postedPrice);
  }
}
