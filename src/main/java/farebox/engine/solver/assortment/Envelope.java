package farebox.engine.solver.assortment;

import java.util.Arrays;

/**
 * Finds the {@link Thresholds} of a market's offer sets for a seat that some of its routes take.
 * Each set's margin is a line in that seat's cost. Asking for the best set where two known lines
 * cross either finds a line above them or proves the crossing a threshold (Eisner and Severance).
 */
public final class Envelope {

  private static final double ROUNDING = 1e-12;

  private record MarginLine(double margin, double seats) {
    double at(double cost) {
      return margin - seats * cost;
    }
  }

  private final OfferSets offerSets;
  private final boolean[] takesSeat;
  private final OfferSet offer;
  private final double[] costs;

  /**
   * Prepares to trace the offer sets.
   *
   * @param takesSeat by route
   */
  public Envelope(FareMarket market, OfferSets offerSets, boolean[] takesSeat) {
    this.offerSets = offerSets;
    this.takesSeat = takesSeat;
    offer = new OfferSet(market);
    costs = new double[takesSeat.length];
  }

  static void traceSharedCost(FareMarket market, OfferSets offerSets, Thresholds into) {
    boolean[] all = new boolean[market.routeCount()];
    Arrays.fill(all, true);
    new Envelope(market, offerSets, all).trace(new double[all.length], 1, into);
  }

  /** Adds a share of the thresholds that hold when each route's other seats have these costs. */
  public void trace(double[] otherCosts, double share, Thresholds into) {
    MarginLine without = bestAt(otherCosts, FareMarket.SOLD_OUT);
    into.addBase(share * without.margin());
    split(otherCosts, bestAt(otherCosts, 0), without, share, into);
  }

  private void split(
      double[] otherCosts, MarginLine more, MarginLine fewer, double share, Thresholds into) {
    double seats = more.seats() - fewer.seats();
    if (seats <= 0 || more.margin() <= fewer.margin()) {
      return;
    }
    double crossing = (more.margin() - fewer.margin()) / seats;
    MarginLine found = bestAt(otherCosts, crossing);
    boolean between = found.seats() < more.seats() && found.seats() > fewer.seats();
    if (between && found.at(crossing) > more.at(crossing) + ROUNDING * more.margin()) {
      split(otherCosts, more, found, share, into);
      split(otherCosts, found, fewer, share, into);
    } else {
      into.add(crossing, share * seats);
    }
  }

  private MarginLine bestAt(double[] otherCosts, double cost) {
    for (int route = 0; route < costs.length; route++) {
      costs[route] = otherCosts[route] + (takesSeat[route] ? cost : 0);
    }
    offerSets.findBest(costs, offer);
    double seats = 0;
    for (int route = 0; route < costs.length; route++) {
      seats += takesSeat[route] ? offer.seats(route) : 0;
    }
    return new MarginLine(offer.margin(otherCosts), seats);
  }
}
