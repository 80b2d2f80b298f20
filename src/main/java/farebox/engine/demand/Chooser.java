package farebox.engine.demand;

/** Draws the choices of one segment's customers. One thread uses it at a time. */
@FunctionalInterface
public interface Chooser {
  /** Takes what a party decides to buy. */
  interface Purchases {
    /** The party buys all its seats at one price. */
    void atOnePrice(int product, double price);

    /** The party buys each of its seats at a price of its own. */
    void seatBySeat(int product, double[] prices);
  }

  /**
   * Lets one party choose, and reports its purchase if it makes one.
   *
   * @param taste a uniform draw from 0 to 1 that settles the choice; a low one is a keen customer
   */
  void choose(int period, double taste, int party, Quotes quotes, Purchases purchases);
}
