package farebox.engine.solver.fluid;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What each segment earns over its products' costs, when one set of prices holds for some periods.
 * Every product starts closed. A search changes a few prices, and then keeps or undoes the change.
 */
final class SegmentMargins {

  private final CompiledDemand demand;
  private final double[] periodShares;
  private final int[] periods;
  private final double[] costs;

  /** By product, and then in the order of {@link CompiledDemand#segmentsOf}: its option there. */
  private final int[][] optionsOf;

  /**
   * By segment, option and period: the weight, and what that weight earns. They lie side by side,
   * since a search spends its time waiting for memory.
   */
  private final double[][] figures;

  private final int perOption;

  /** The products that have changed, and the figures that they had, in the same order. */
  private final int[] changed;

  private final boolean[] isChanged;
  private int changedCount;
  private double[] replaced = new double[0];
  private int replacedCount;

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
    perOption = 2 * periods.length;
    figures = new double[demand.segmentCount()][];
    Arrays.setAll(
        figures, segment -> new double[demand.segment(segment).products().length * perOption]);
    optionsOf = new int[costs.length][];
    Arrays.setAll(optionsOf, this::findOptions);
    changed = new int[costs.length];
    isChanged = new boolean[costs.length];
  }

  private int[] findOptions(int product) {
    int[] segments = demand.segmentsOf(product);
    int[] options = new int[segments.length];
    for (int at = 0; at < options.length; at++) {
      options[at] = demand.segment(segments[at]).optionOf(product);
    }
    return options;
  }

  double of(int index) {
    SegmentDemand segment = demand.segment(index);
    double[] own = figures[index];
    double margin = 0;
    for (int at = 0; at < periods.length; at++) {
      double total = 0;
      double earned = 0;
      for (int weight = 2 * at; weight < own.length; weight += perOption) {
        total += own[weight];
        earned += own[weight + 1];
      }
      double customers = segment.arrivals(periods[at]) * periodShares[periods[at]];
      margin += customers * (earned / segment.denominator(total));
    }
    return margin;
  }

  /** Gives a product a price, unless it was given one since the last keep or undo. */
  void change(int product, double price) {
    if (isChanged[product]) {
      return;
    }
    isChanged[product] = true;
    changed[changedCount++] = product;
    int[] segments = demand.segmentsOf(product);
    int needed = replacedCount + segments.length * perOption;
    if (replaced.length < needed) {
      replaced = Arrays.copyOf(replaced, 2 * needed);
    }
    for (int at = 0; at < segments.length; at++) {
      reweigh(segments[at], optionsOf[product][at], price, costs[product]);
    }
  }

  private void reweigh(int index, int option, double price, double cost) {
    SegmentDemand segment = demand.segment(index);
    double[] own = figures[index];
    double kept = segment.margin(option).at(price) - cost;
    int next = option * perOption;
    for (int period : periods) {
      double weight = segment.weight(period, option, price);
      replaced[replacedCount++] = own[next];
      own[next++] = weight;
      replaced[replacedCount++] = own[next];
      own[next++] = weight > 0 ? weight * kept : 0;
    }
  }

  void keep() {
    for (int at = 0; at < changedCount; at++) {
      isChanged[changed[at]] = false;
    }
    changedCount = 0;
    replacedCount = 0;
  }

  void undo() {
    int next = 0;
    for (int change = 0; change < changedCount; change++) {
      int[] segments = demand.segmentsOf(changed[change]);
      int[] options = optionsOf[changed[change]];
      for (int at = 0; at < segments.length; at++) {
        System.arraycopy(replaced, next, figures[segments[at]], options[at] * perOption, perOption);
        next += perOption;
      }
    }
    keep();
  }
}
