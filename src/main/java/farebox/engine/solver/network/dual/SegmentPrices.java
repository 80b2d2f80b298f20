package farebox.engine.solver.network.dual;

import farebox.engine.demand.Logit;
import java.util.Arrays;

/**
 * What each segment of a market would earn with prices of its own inside a box, by Dinkelbach's
 * iteration. The box changes at every node of a search, which the fluid model's curves cannot.
 */
final class SegmentPrices {

  private static final int MAX_STEPS = 400;
  private static final double PRECISION = 1e-7;

  private final MarketPeriod market;
  private final double[] costs;

  /** By place: the box. An infinite lowest price closes a product. */
  private final double[] lowest;

  private final double[] highest;
  private final boolean[] mayClose;

  /** By segment, for each customer: the best margin found, and the most that it can be short. */
  private final double[] margin;

  private final double[] shortfall;

  SegmentPrices(MarketPeriod market, double[] costs) {
    this.market = market;
    this.costs = costs;
    lowest = new double[costs.length];
    highest = new double[costs.length];
    mayClose = new boolean[costs.length];
    margin = new double[market.segmentCount()];
    shortfall = new double[margin.length];
  }

  void allow(int place, double from, double to, boolean closing) {
    lowest[place] = from;
    highest[place] = to;
    mayClose[place] = closing;
  }

  /** Solves every segment, each from its margin in the box before. */
  void solve() {
    Arrays.setAll(shortfall, this::solve);
  }

  private double solve(int segment) {
    int[] first = market.choices().firstOption();
    for (int step = 1; ; step++) {
      double surplus = -margin[segment];
      double total = 1;
      for (int option = first[segment]; option < first[segment + 1]; option++) {
        double price = price(option);
        double weight = market.weight(option, price);
        surplus += weight > 0 ? weight * (price - cost(option)) : 0;
        total += weight;
      }
      if (Math.abs(surplus) <= PRECISION * Math.abs(margin[segment]) || step == MAX_STEPS) {
        return Math.max(0, surplus);
      }
      margin[segment] += surplus / total;
    }
  }

  /** What selling an option costs: its seats, and the margin that its buyer would have brought. */
  double cost(int option) {
    return costs[market.placeOf()[option]] + margin[market.segmentOf()[option]];
  }

  /** The price that an option's segment would set; infinite where it would close it. */
  double price(int option) {
    int place = market.placeOf()[option];
    double price =
        Logit.bestPrice(
            cost(option), market.choices().sensitivity()[option], lowest[place], highest[place]);
    return mayClose[place] && price < cost(option) ? Double.POSITIVE_INFINITY : price;
  }

  double margin(int segment) {
    return margin[segment];
  }

  double shortfall(int segment) {
    return shortfall[segment];
  }
}
