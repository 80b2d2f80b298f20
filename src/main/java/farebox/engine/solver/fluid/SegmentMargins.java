package farebox.engine.solver.fluid;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What each segment earns over its products' costs, when one set of prices holds for some periods.
 */
final class SegmentMargins {

  private final CompiledDemand demand;
  private final double[] periodShares;
  private final int[] periods;
  private final double[] costs;

  /** By segment: the prices last asked about, and their weights by period and then option. */
  private final double[][] seen;

  private final double[][] weights;

  /** By segment and option: what the operator keeps of the price last asked about. */
  private final double[][] kept;

  /**
   * Prepares to value prices.
   *
   * @param periodShares the share of each period's customers who meet the prices
   */
  SegmentMargins(CompiledDemand demand, double[] periodShares, double[] costs) {
    this.demand = demand;
    this.periodShares = periodShares;
    this.periods =
        IntStream.range(0, periodShares.length)
            .filter(period -> periodShares[period] > 0)
            .toArray();
    this.costs = costs;
    seen = new double[demand.segmentCount()][];
    weights = new double[seen.length][];
    kept = new double[seen.length][];
    for (int segment = 0; segment < seen.length; segment++) {
      seen[segment] = new double[demand.segment(segment).products().length];
      weights[segment] = new double[seen[segment].length * periods.length];
      kept[segment] = new double[seen[segment].length];
      Arrays.fill(seen[segment], Control.CLOSED);
    }
  }

  double of(int index, IntToDoubleFunction offer) {
    SegmentDemand segment = demand.segment(index);
    int[] products = segment.products();
    reweigh(index, offer);
    double margin = 0;
    for (int at = 0; at < periods.length; at++) {
      double earned = 0;
      double total = 0;
      for (int option = 0; option < products.length; option++) {
        double weight = weights[index][at * products.length + option];
        earned += weight > 0 ? weight * (kept[index][option] - costs[products[option]]) : 0;
        total += weight;
      }
      double customers = segment.arrivals(periods[at]) * periodShares[periods[at]];
      margin += customers * (earned / segment.denominator(total));
    }
    return margin;
  }

  private void reweigh(int index, IntToDoubleFunction offer) {
    SegmentDemand segment = demand.segment(index);
    int[] products = segment.products();
    for (int option = 0; option < products.length; option++) {
      double price = offer.applyAsDouble(products[option]);
      if (price != seen[index][option]) {
        seen[index][option] = price;
        kept[index][option] = segment.margin(option).at(price);
        for (int at = 0; at < periods.length; at++) {
          weights[index][at * products.length + option] =
              segment.weight(periods[at], option, price);
        }
      }
    }
  }
}
