package farebox.engine.solver.assortment;

import farebox.engine.solver.assortment.MarketDemand.LogitSegment;

/**
 * Improves an offer set one member at a time, until no single change helps. With one logit segment
 * that is the optimum: each member then maximises weight × (margin − the segment's mean margin),
 * which is Dinkelbach's condition for the maximum of a ratio.
 */
final class CoordinateAscent {

  private static final int MAX_SWEEPS = 200;

  /** A change must gain more than rounding could. */
  private static final double GAIN = 1 + 1e-13;

  /** Taking a weight off a sum that it all but makes up would leave only rounding error. */
  private static final double DOMINANT_SHARE = 0.999;

  private final FareMarket market;
  private final MarketDemand demand;
  private final double[] routeCosts;
  private final LogitSegment[] segments;

  /** By segment, the sums of weight and of weight times margin. Leaving weighs 1. */
  private final double[] weight;

  private final double[] earned;

  CoordinateAscent(FareMarket market, MarketDemand demand, double[] routeCosts) {
    this.market = market;
    this.demand = demand;
    this.routeCosts = routeCosts;
    segments = demand.logitSegments();
    weight = new double[segments.length];
    earned = new double[segments.length];
  }

  /** A fare that does not cover its seats never helps. */
  int cheapestLevel(int member) {
    return market.levelAbove(member, routeCosts[market.routeOf(member)]);
  }

  void improve(OfferSet offer) {
    int[] levels = offer.levels;
    for (int segment = 0; segment < segments.length; segment++) {
      sumWithout(segment, levels, -1);
    }
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
      moved = false;
      for (int member = 0; member < levels.length; member++) {
        moved |= settle(member, levels);
      }
    }
    demand.evaluate(offer);
  }

  private boolean settle(int member, int[] levels) {
    int before = levels[member];
    int cheapest = cheapestLevel(member);
    if (cheapest == market.closedLevel(member)) {
      return false;
    }
    takeOut(member, levels);
    double most = marginWith(member, before);
    for (int level = cheapest; level <= market.closedLevel(member); level++) {
      double margin = level == before ? 0 : marginWith(member, level);
      if (margin > most * GAIN) {
        most = margin;
        levels[member] = level;
      }
    }
    for (int segment = 0; segment < segments.length; segment++) {
      add(segment, member, levels[member], 1);
    }
    return levels[member] != before;
  }

  private void takeOut(int member, int[] levels) {
    for (int segment = 0; segment < segments.length; segment++) {
      if (segments[segment].weights()[member][levels[member]] > DOMINANT_SHARE * weight[segment]) {
        sumWithout(segment, levels, member);
      } else {
        add(segment, member, levels[member], -1);
      }
    }
  }

  private void sumWithout(int segment, int[] levels, int omitted) {
    weight[segment] = 1;
    earned[segment] = 0;
    for (int member : segments[segment].members()) {
      if (member != omitted) {
        add(segment, member, levels[member], 1);
      }
    }
  }

  private void add(int segment, int member, int level, int sign) {
    double added = sign * segments[segment].weights()[member][level];
    weight[segment] += added;
    earned[segment] +=
        added * (segments[segment].margins()[member][level] - routeCosts[market.routeOf(member)]);
  }

  /**
   * The market's margin if a member that was taken out came back at a level, without the other
   * members' independent sales.
   */
  private double marginWith(int member, int level) {
    double cost = routeCosts[market.routeOf(member)];
    double independent = demand.independentSales(member, level);
    double margin =
        independent > 0 ? independent * (demand.independentMargin(member, level) - cost) : 0;
    for (int segment = 0; segment < segments.length; segment++) {
      double own = segments[segment].weights()[member][level];
      double unit = segments[segment].margins()[member][level] - cost;
      margin +=
          segments[segment].arrivals() * ((earned[segment] + own * unit) / (weight[segment] + own));
    }
    return margin;
  }
}
