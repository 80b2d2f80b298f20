package farebox.engine.solver.network;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.LogitDemand;
import farebox.engine.solver.network.sales.RemainingHorizon;

/** A first guess at every price: a mean over segments of about where their sales fall away. */
public final class StartingPrices {

  /** Gives a product a price in a period in which no one comes. */
  private static final double FEW_CUSTOMERS = 1e-9;

  private StartingPrices() {}

  /**
   * Guesses the prices of the remaining horizon.
   *
   * @param exponent 0 weighs segments by size; more favours those who would pay most, less the
   *     others
   */
  public static NetworkSolution of(
      PricingNetwork network, RemainingHorizon remaining, double exponent) {
    double[] prices = new double[remaining.priceCount()];
    double[] weights = new double[prices.length];
    CompiledDemand demand = network.scenario().demand();
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      for (int index = 0; index < demand.segmentCount(); index++) {
        LogitDemand segment = demand.logit(index);
        for (int option = 0; option < segment.products().length; option++) {
          int at = remaining.offset(period) + segment.products()[option];
          double price = guess(network, segment, period, option);
          double preference =
              exponent == 0 ? 1 : Math.pow(price / network.priceScale() + 1e-3, exponent);
          double weight = (segment.arrivals(period) + FEW_CUSTOMERS) * preference;
          weights[at] += weight;
          prices[at] += (price - prices[at]) * weight / weights[at];
        }
      }
    }
    return NetworkSolution.startingAt(prices, network.supply().resourceCount());
  }

  private static double guess(PricingNetwork network, LogitDemand segment, int period, int option) {
    double attraction = segment.attraction(period, option);
    return Math.min(
        network.limits().ceiling(segment.products()[option]),
        Math.max(0, segment.margin(option).priceFor(0))
            + Math.max(1.5, attraction) / segment.sensitivity(period, option));
  }
}
