package farebox.engine.solver.dp;

import farebox.engine.solver.assortment.Envelope;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.Thresholds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A market as one block sees it: each route is some seats inside the block and some outside. */
final class BlockMarket {

  /** The seat use of a route that avoids the block. */
  static final int NONE = -1;

  /** A threshold takes two searches to find, and each member of a market has a few. */
  private static final int SEARCHES_PER_MEMBER = 4;

  private static final double NANOS_PER_THRESHOLD = 4;

  private final FareMarket market;
  private final int[] seatUseOf;
  private final int[][] outside;
  private final int[] seatUses;

  /** Adds the market's seat uses, each as its resources, to those that the block knows. */
  BlockMarket(Block block, FareMarket market, List<List<Integer>> known) {
    this.market = market;
    seatUseOf = new int[market.routeCount()];
    outside = new int[market.routeCount()][];
    for (int route = 0; route < outside.length; route++) {
      List<Integer> inside = block.inside(market.route(route));
      if (!inside.isEmpty() && !known.contains(inside)) {
        known.add(inside);
      }
      seatUseOf[route] = inside.isEmpty() ? NONE : known.indexOf(inside);
      outside[route] =
          Arrays.stream(market.route(route)).filter(leg -> !block.contains(leg)).toArray();
    }
    seatUses = Arrays.stream(seatUseOf).filter(found -> found != NONE).distinct().toArray();
  }

  FareMarket market() {
    return market;
  }

  int seatUseOf(int route) {
    return seatUseOf[route];
  }

  /** Whether all that it sells of the block has one cost, so that thresholds describe it. */
  boolean hasOneSeatUse() {
    return seatUses.length == 1;
  }

  int onlySeatUse() {
    return seatUses[0];
  }

  /** What a route's seats outside the block cost in one case. */
  double outsideCost(int route, double[][] costs, int inCase) {
    double cost = 0;
    for (int resource : outside[route]) {
      cost += costs[resource][inCase];
    }
    return cost;
  }

  /** An estimate of the nanoseconds that {@link #addThresholds} takes. */
  double thresholdWork(int cases) {
    int distinct = isAllInside() ? 1 : cases;
    double tracing = market.effort() * market.size() * SEARCHES_PER_MEMBER;
    if (market.routeCount() > 1) {
      return distinct * tracing;
    }
    double thresholds = Math.min(market.offerCount(), 10.0 * market.size());
    return distinct * thresholds * NANOS_PER_THRESHOLD + (market.isListed() ? 0 : tracing);
  }

  private boolean isAllInside() {
    for (int[] legs : outside) {
      if (legs.length > 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds the mean over all cases of the thresholds for its one seat use. */
  void addThresholds(int period, double[][] costs, Thresholds into) {
    int cases = isAllInside() ? 1 : costs[0].length;
    if (market.routeCount() > 1) {
      traceThresholds(period, costs, cases, into);
      return;
    }
    Thresholds own = market.offerSets(period).thresholds();
    for (int inCase = 0; own.size() > 0 && inCase < cases; inCase++) {
      into.addShifted(own, outsideCost(0, costs, inCase), 1.0 / cases);
    }
  }

  private void traceThresholds(int period, double[][] costs, int cases, Thresholds into) {
    boolean[] takesSeat = new boolean[outside.length];
    IntStream.range(0, outside.length)
        .forEach(route -> takesSeat[route] = seatUseOf[route] != NONE);
    var envelope = new Envelope(market, market.offerSets(period), takesSeat);
    double[] otherCosts = new double[outside.length];
    for (int inCase = 0; inCase < cases; inCase++) {
      for (int route = 0; route < otherCosts.length; route++) {
        otherCosts[route] = outsideCost(route, costs, inCase);
      }
      envelope.trace(otherCosts, 1.0 / cases, into);
    }
  }
}
