package farebox.engine.solver.fluid;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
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

  /**
   * By segment and then option: the price last asked about, and for each period its weight and what
   * that weight earns. They lie side by side, since a search spends its time waiting for memory.
   */
  private final double[][] known;

  private final int perOption;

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
    perOption = 1 + 2 * periods.length;
    known = new double[demand.segmentCount()][];
    for (int segment = 0; segment < known.length; segment++) {
      known[segment] = new double[demand.segment(segment).products().length * perOption];
      for (int first = 0; first < known[segment].length; first += perOption) {
        known[segment][first] = Control.CLOSED;
      }
    }
  }

  double of(int index, IntToDoubleFunction offer) {
    SegmentDemand segment = demand.segment(index);
    int[] products = segment.products();
    double[] figures = known[index];
    for (int option = 0; option < products.length; option++) {
      double price = offer.applyAsDouble(products[option]);
      if (price != figures[option * perOption]) {
        reweigh(segment, option, price, figures);
      }
    }
    double margin = 0;
    for (int at = 0; at < periods.length; at++) {
      double total = 0;
      double earned = 0;
      for (int weight = 1 + 2 * at; weight < figures.length; weight += perOption) {
        total += figures[weight];
        earned += figures[weight + 1];
      }
      double customers = segment.arrivals(periods[at]) * periodShares[periods[at]];
      margin += customers * (earned / segment.denominator(total));
    }
    return margin;
  }

  private void reweigh(SegmentDemand segment, int option, double price, double[] figures) {
    double kept = segment.margin(option).at(price) - costs[segment.products()[option]];
    int next = option * perOption;
    figures[next++] = price;
    for (int period : periods) {
      double weight = segment.weight(period, option, price);
      figures[next++] = weight;
      figures[next++] = weight > 0 ? weight * kept : 0;
    }
  }
}
