package farebox.engine.sales;

import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.Pricing;
import java.util.List;

/**
 * Prices one sales horizon, reading the {@link SalesState} that it was opened on. The simulator
 * drives it, and price tables are read from it, through a {@link SalesDesk}. One thread uses it at
 * a time.
 */
@FunctionalInterface
public interface Control {

  /** The price of a product that is not on sale. */
  double CLOSED = Pricing.CLOSED;

  /** The time of a review that never comes. */
  double NEVER = -1;

  /** The {@link #steadyUntil()} of prices that may change at any moment. */
  double UNSTEADY = Double.POSITIVE_INFINITY;

  /**
   * The price now of a product that has a seat left on all its legs, or {@link #CLOSED}. Asking
   * changes no later answer: a control learns only through the other methods.
   */
  double price(int product);

  /**
   * A control that derives its prices from the weights that it wants may give those weights, by
   * option. That spares a logarithm and an exponential for each product that is not bought.
   *
   * @return false if it does not know them, as for a segment that differs from its forecast
   */
  default boolean weigh(SegmentDemand segment, double[] weights) {
    return false;
  }

  /**
   * A promise that spares the simulator most of its questions: every price stays as it is while
   * more days than these are left, unless a review is held or a leg fills or frees. The default
   * promises nothing.
   */
  default double steadyUntil() {
    return UNSTEADY;
  }

  /**
   * Where prices never decrease, the desk asks for every price at every request and booking, and
   * keeps the highest. A control spares it that work by promising here that its own prices never
   * fall between reviews, and that it names one for sold-out products too.
   */
  default boolean onlyRises() {
    return false;
  }

  /** A customer has come, and has not yet been shown a price. */
  default void requested() {}

  /** Tickets were sold or, if negative, returned. The sales state has them already. */
  default void booked(int product, int seats) {}

  /** The days left at the next {@link #review()}. Asked at the start and after each review. */
  default double nextReview() {
    return NEVER;
  }

  /** The clock has reached the time of a review: the moment to solve again. */
  default void review() {}

  /** The most seats of a resource to sell. Asked at the start and after each review. */
  default int seatLimit(int resource) {
    return Integer.MAX_VALUE;
  }

  /** The coaches that each train would run with if it left now, in the order of the trains. */
  default List<Formation> coaches() {
    return List.of();
  }

  /** Whether the coaches are chosen for good, so that no later sale or solve may change them. */
  default boolean coachesSettled() {
    return false;
  }
}
