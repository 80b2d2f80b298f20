package farebox.engine.demand;

import farebox.engine.model.Pricing;

/** The prices that a party is quoted. Asking changes none of them. */
public interface Quotes {
  /** The price of one seat, or {@link Pricing#CLOSED} if it is off sale or the party won't fit. */
  double price(int product, int party);

  /**
   * Quotes a party seat by seat, each price following from the seats left after those before it.
   *
   * @param prices filled with a price for each seat
   * @return the dearest of them, or {@link Pricing#CLOSED}
   */
  double quoteEachSeat(int product, int party, double[] prices);

  /** A number above 0 that stays the same only while every price for a single seat does. */
  long priceVersion();
}
