package farebox.engine.solver.network.dual;

import farebox.engine.compiled.Supply;

/**
 * Each product's prices in one market, cut into equal intervals that are numbered from 0; the
 * number after the last stands for closing it. Only prices that can be best are kept: below {@code
 * cost + 1 / sensitivity} every segment gains from a rise, and above the dearest of the segments'
 * own prices every segment gains from a cut.
 */
final class PriceIntervals {

  /** By place: the first and the last interval that a search still considers. */
  record Box(int[] first, int[] last) {
    Box copy() {
      return new Box(first.clone(), last.clone());
    }
  }

  private final double[] start;
  private final double[] width;
  private final int[] count;
  private final Box whole;

  /** Costs are by place, and infinite where no seat is left. */
  PriceIntervals(
      Supply supply, MarketPeriod market, double[] costs, SegmentPrices own, int intervals) {
    int places = costs.length;
    start = new double[places];
    width = new double[places];
    count = new int[places];
    whole = new Box(new int[places], new int[places]);
    for (int place = 0; place < places; place++) {
      int product = market.products()[place];
      boolean pays = supply.highestPrice(product) > costs[place];
      double lowest = pays ? supply.lowestPrice(product) : Double.POSITIVE_INFINITY;
      own.allow(place, lowest, supply.highestPrice(product), true);
    }
    own.solve();
    for (int place = 0; place < places; place++) {
      int product = market.products()[place];
      if (supply.highestPrice(product) > costs[place]) {
        cut(place, supply, market, costs[place], own, intervals);
      }
    }
  }

  private void cut(
      int place,
      Supply supply,
      MarketPeriod market,
      double cost,
      SegmentPrices own,
      int intervals) {
    double lowest = supply.lowestPrice(market.products()[place]);
    double highest = supply.highestPrice(market.products()[place]);
    double from = highest;
    double to = lowest;
    boolean mayClose = false;
    for (int option : market.optionsAt()[place]) {
      double markup = 1 / market.choices().sensitivity()[option];
      double dearestCost = own.cost(option) + own.shortfall(market.segmentOf()[option]);
      from = Math.min(from, Math.max(lowest, cost + markup));
      to = Math.max(to, Math.min(highest, dearestCost + markup));
      mayClose |= highest < dearestCost;
    }
    count[place] = to > from ? intervals : 1;
    start[place] = from;
    width[place] = Math.max(0, to - from) / count[place];
    whole.last()[place] = mayClose ? count[place] : count[place] - 1;
  }

  Box whole() {
    return whole.copy();
  }

  /** The number that stands for closing a product. */
  int closed(int place) {
    return count[place];
  }

  boolean mayClose(int place) {
    return whole.last()[place] == count[place];
  }

  /** The highest price of all; infinite where the product may be closed. */
  double dearest(int place) {
    return mayClose(place) ? Double.POSITIVE_INFINITY : highest(place, count[place]);
  }

  double width(int place) {
    return width[place];
  }

  /** The lowest price of an interval; infinite for closing. */
  double lowest(int place, int interval) {
    return interval == count[place]
        ? Double.POSITIVE_INFINITY
        : start[place] + interval * width[place];
  }

  /** The highest price on sale in this interval or any before it. */
  double highest(int place, int interval) {
    return start[place] + Math.min(interval + 1, count[place]) * width[place];
  }
}
