package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.Offers;
import farebox.engine.history.Timing;

/**
 * One row of a log of offers.
 *
 * @param timing whether {@code seenAt} is a time or only a date
 * @param price of one seat, or {@link Offers#CLOSED}
 */
public record OfferRow(Item item, int travelDay, double seenAt, Timing timing, double price) {}
