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

  /**
   * Fills in the weight that each of a segment's options has at its {@link #price}, where that is
   * known without working the prices out.
   *
   * @return false if it is not, and then the weights are left as they were
   */
  default boolean weigh(SegmentDemand segment, int party, double[] weights) {
    return false;
  }

  /** A number above 0 that stays the same only while every price for a single seat does. */
  long priceVersion();
}
