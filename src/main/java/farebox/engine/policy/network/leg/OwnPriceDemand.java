package farebox.engine.policy.network.leg;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import java.util.function.IntToDoubleFunction;

/**
 * A period's demand as a leg forecast sees it: each product's depends on its own price alone, all
 * others staying at their network prices (Hohberger, section 4.3.2).
 */
final class OwnPriceDemand {

  /** Takes the tickets that one segment buys of a product at one of a list of prices. */
  @FunctionalInterface
  interface Tally {
    void add(int product, int level, double tickets);
  }

  /** A list of prices for each product. */
  @FunctionalInterface
  interface Levels {
    double price(int product, int level);
  }

  private final CompiledDemand demand;
  private final int period;
  private final IntToDoubleFunction networkPrice;

  OwnPriceDemand(CompiledDemand demand, int period, IntToDoubleFunction networkPrice) {
    this.demand = demand;
    this.period = period;
    this.networkPrice = networkPrice;
  }

  void at(int count, Levels levels, Tally tally) {
    double[] weights = new double[demand.maxOptions()];
    for (int index = 0; index < demand.segmentCount(); index++) {
      SegmentDemand segment = demand.segment(index);
      int[] products = segment.products();
      double total = 0;
      for (int option = 0; option < products.length; option++) {
        weights[option] =
            segment.weight(period, option, networkPrice.applyAsDouble(products[option]));
        total += weights[option];
      }
      for (int option = 0; option < products.length; option++) {
        double others = Math.max(0, total - weights[option]);
        for (int level = 0; level < count; level++) {
          double weight = segment.weight(period, option, levels.price(products[option], level));
          tally.add(
              products[option],
              level,
              segment.arrivals(period) * weight / segment.denominator(others + weight));
        }
      }
    }
  }
}
