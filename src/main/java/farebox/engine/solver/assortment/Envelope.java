package farebox.engine.solver.assortment;

import java.util.Arrays;

/**
 * Finds a menu's {@link Thresholds} for a seat that some of its routes take. Each offer's margin is
 * a line in that seat's cost. Asking for the best offer where two known lines cross either finds a
 * line above them or proves the crossing a threshold (Eisner and Severance).
 */
public final class Envelope {

  private static final double ROUNDING = 1e-12;

  private record Line(double margin, double seats) {
    double at(double cost) {
      return margin - seats * cost;
    }
  }

  private final OfferSets menu;
  private final boolean[] takesSeat;
  private final OfferSet offer;
  private final double[] costs;

  /**
   * Prepares to trace a menu.
   *
   * @param takesSeat by route
   */
  public Envelope(FareMarket market, OfferSets menu, boolean[] takesSeat) {
    this.menu = menu;
    this.takesSeat = takesSeat;
    offer = new OfferSet(market);
    costs = new double[takesSeat.length];
  }

  static void traceSharedCost(FareMarket market, OfferSets menu, Thresholds into) {
    boolean[] all = new boolean[market.routeCount()];
    Arrays.fill(all, true);
    new Envelope(market, menu, all).trace(new double[all.length], 1, into);
  }

  /** Adds a share of the thresholds that hold when each route's other seats have these costs. */
  public void trace(double[] otherCosts, double share, Thresholds into) {
    Line without = bestAt(otherCosts, FareMarket.SOLD_OUT);
    into.addBase(share * without.margin());
    split(otherCosts, bestAt(otherCosts, 0), without, share, into);
  }

  private void split(double[] otherCosts, Line more, Line fewer, double share, Thresholds into) {
    double seats = more.seats() - fewer.seats();
    if (seats <= 0 || more.margin() <= fewer.margin()) {
      return;
    }
    double crossing = (more.margin() - fewer.margin()) / seats;
    Line found = bestAt(otherCosts, crossing);
    boolean between = found.seats() < more.seats() && found.seats() > fewer.seats();
    if (between && found.at(crossing) > more.at(crossing) + ROUNDING * more.margin()) {
      split(otherCosts, more, found, share, into);
      split(otherCosts, found, fewer, share, into);
    } else {
      into.add(crossing, share * seats);
    }
  }

  private Line bestAt(double[] otherCosts, double cost) {
    for (int route = 0; route < costs.length; route++) {
      costs[route] = otherCosts[route] + (takesSeat[route] ? cost : 0);
    }
    menu.findBest(costs, offer);
    double seats = 0;
    for (int route = 0; route < costs.length; route++) {
      seats += takesSeat[route] ? offer.seats(route) : 0;
    }
    return new Line(offer.margin(otherCosts), seats);
  }
}
