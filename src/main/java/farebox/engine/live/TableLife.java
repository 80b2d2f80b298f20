package farebox.engine.live;

import farebox.engine.compiled.Supply;

/**
 * How far sales may go before a table is read from its plan again. On a network a table assumes
 * that the other legs fill as expected, and that none of them sells out.
 *
 * @param entries the bookings and cancellations that use it up
 * @param fullLegs the legs that had no seat left when it was read
 * @param legs how many more or fewer full legs use it up
 */
public record TableLife(int entries, int fullLegs, int legs) {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** A table lasts for this share of the parties that are still expected to book. */
  private static final double SHARE_OF_SALES = 0.15;

  private static final int MIN_ENTRIES = 3;

  /** On a large network, one leg that fills matters to few products. */
  private static final double SHARE_OF_LEGS = 0.05;

  /**
   * The life of a table that was read with these seats sold.
   *
   * @param partiesToCome those that are still expected to book
   * @param approximate whether its prices follow the sales in a way that it cannot hold exactly
   */
  static TableLife of(Supply network, Seats seats, double partiesToCome, boolean approximate) {
    int legs = network.resourceCount();
    return new TableLife(
        approximate ? (int) Math.max(MIN_ENTRIES, SHARE_OF_SALES * partiesToCome) : UNLIMITED,
        seats.fullLegs(),
        legs > 1 ? (int) Math.max(1, SHARE_OF_LEGS * legs) : UNLIMITED);
  }

  public boolean isOver(long entriesSince, Seats seats) {
    return entriesSince >= entries || Math.abs(seats.fullLegs() - fullLegs) >= legs;
  }
}
