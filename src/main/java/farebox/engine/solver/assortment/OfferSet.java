package farebox.engine.solver.assortment;

import java.util.Arrays;

/**
 * A level for each member of a market, and what that sells over one whole period. One instance is
 * filled again and again, so that pricing a customer allocates nothing.
 */
public final class OfferSet {

  final int[] levels;
  final double[] seats;
  double revenue;

  /** Starts with everything closed. */
  public OfferSet(FareMarket market) {
    levels = new int[market.size()];
    Arrays.setAll(levels, market::closedLevel);
    seats = new double[market.routeCount()];
  }

  public int[] levels() {
    return levels;
  }

  /** What the operator keeps of the sales, after discounts, refunds and passengers' costs. */
  public double revenue() {
    return revenue;
  }

  /** The expected sales on a route. */
  public double seats(int route) {
    return seats[route];
  }

  public double totalSeats() {
    return Arrays.stream(seats).sum();
  }

  /** The revenue less the cost of the seats. */
  public double margin(double[] routeCosts) {
    double margin = revenue;
    for (int route = 0; route < seats.length; route++) {
      margin -= seats[route] * routeCosts[route];
    }
    return margin;
  }
}
