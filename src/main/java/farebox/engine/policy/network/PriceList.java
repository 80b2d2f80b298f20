package farebox.engine.policy.network;

import farebox.engine.policy.network.sales.SalesOutlook;
import farebox.engine.policy.network.solver.Solution;

/**
 * The prices that one solve publishes.
 *
 * @param prices on the grid and within every rule, laid out as the outlook says
 * @param solution what they were rounded from, and the next solve's start
 */
record PriceList(SalesOutlook outlook, double[] prices, Solution solution) {

  double price(int product, int period) {
    return prices[outlook.offset(period) + product];
  }
}
