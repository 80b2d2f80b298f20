package farebox.engine.simulation;

import farebox.engine.demand.DemandModel;
import farebox.engine.demand.LogitDemand;
import farebox.engine.sales.SalesDesk;
import java.util.Arrays;

/**
 * Draws logit choices. It remembers each option's weight at the price it last saw, since prices
 * change far less often than customers come and the exponential is most of the cost.
 */
final class LogitChooser {

  static final int LEAVES = -1;

  private final double[][] prices;
  private final double[][] weights;
  private final int[] periodSeen;

  LogitChooser(DemandModel demand) {
    prices =
        demand
            .segments()
            .map(segment -> new double[segment.products().length])
            .toArray(double[][]::new);
    weights = Arrays.stream(prices).map(double[]::clone).toArray(double[][]::new);
    periodSeen = new int[demand.segmentCount()];
    forget();
  }

  /** For when the segments' parameters have changed. */
  void forget() {
    Arrays.fill(periodSeen, -1);
  }

  /** The option that a party takes, or {@link #LEAVES}. */
  int choose(LogitDemand segment, Customer customer, SalesDesk desk) {
    int[] products = segment.products();
    double[] price = prices[customer.segment];
    double[] weight = weights[customer.segment];
    boolean stale = periodSeen[customer.segment] != customer.period;
    periodSeen[customer.segment] = customer.period;
    double total = 1;
    for (int option = 0; option < products.length; option++) {
      double quoted = desk.price(products[option], customer.party);
      if (stale || quoted != price[option]) {
        price[option] = quoted;
        weight[option] = segment.weight(customer.period, option, quoted);
      }
      total += weight[option];
    }

    double rest = customer.taste * total;
    int passed = 0;
    for (double share : weight) {
      rest -= share;
      passed += Draws.passed(rest);
    }
    return passed == products.length ? LEAVES : passed;
  }

  /** The price that the last party of a segment was quoted for an option. */
  double quoted(int segment, int option) {
    return prices[segment][option];
  }
}
