package farebox.engine.sales;

/** All that a policy may know of a sales horizon: the time, and what was sold and published. */
public interface SalesState {

  double daysLeft();

  int period();

  /** The seats of a resource that may still be sold. */
  int seatsLeft(int resource);

  int seatsSold(int resource);

  /** The tickets held for a product. Which train an unreserved one will ride is not known. */
  int ticketsSold(int product);

  /** Whether this many seats are left on every leg of a product. */
  boolean fits(int product, int seats);

  /**
   * The least that a product may still cost because of the prices published so far: 0 where prices
   * may fall, and {@link Control#CLOSED} once it is closed for good.
   */
  double priceFloor(int product);

  /** What the sales say of the level of demand; certain under a policy that does not learn it. */
  LevelEstimate level();

  /**
   * Changes whenever the seats or the level do, so that a control can tell when what it cached is
   * stale.
   */
  long version();

  /** Whether some of the seats sold are only held, while a party is quoted seat by seat. */
  boolean quotingParty();
}
