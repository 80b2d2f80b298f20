package farebox.engine.policy.network;

import farebox.engine.solver.network.NetworkSolution;
import farebox.engine.solver.network.sales.RemainingHorizon;

/**
 * The prices that one solve publishes.
 *
 * @param prices on the grid and within every rule, laid out as {@code RemainingHorizon} says
 * @param solution what they were rounded from, and the next solve's start
 */
record PriceList(RemainingHorizon remaining, double[] prices, NetworkSolution solution) {

  double price(int product, int period) {
    return prices[remaining.offset(period) + product];
  }
}
