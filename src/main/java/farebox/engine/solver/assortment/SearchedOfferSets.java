package farebox.engine.solver.assortment;

import java.util.Arrays;

/**
 * The offer sets of a market with too many to list. It searches from two opposite starts,
 * everything closed and everything open, and keeps the better result.
 */
final class SearchedOfferSets implements OfferSets {

  private final FareMarket market;
  private final MarketDemand demand;

  SearchedOfferSets(FareMarket market, MarketDemand demand) {
    this.market = market;
    this.demand = demand;
  }

  @Override
  public void findBest(double[] routeCosts, OfferSet best) {
    var climb = new CoordinateAscent(market, demand, routeCosts);
    var fromOpen = new OfferSet(market);
    Arrays.setAll(fromOpen.levels, climb::cheapestLevel);
    climb.improve(fromOpen);
    Arrays.setAll(best.levels, market::closedLevel);
    climb.improve(best);
    if (fromOpen.margin(routeCosts) >= best.margin(routeCosts)) {
      System.arraycopy(fromOpen.levels, 0, best.levels, 0, best.levels.length);
      demand.evaluate(best);
    }
  }

  @Override
  public void bestMargins(double[][] routeCosts, int cases, double[] margins) {
    var best = new OfferSet(market);
    double[] costs = new double[routeCosts.length];
    for (int at = 0; at < cases; at++) {
      for (int route = 0; route < costs.length; route++) {
        costs[route] = routeCosts[route][at];
      }
      findBest(costs, best);
      margins[at] = best.margin(costs);
    }
  }

  @Override
  public Thresholds thresholds() {
    var thresholds = new Thresholds();
    Envelope.traceSharedCost(market, this, thresholds);
    return thresholds;
  }
}
