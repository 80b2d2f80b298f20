package farebox.engine.simulation;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.LogitDemand;
import farebox.engine.sales.SalesDesk;
import java.util.Arrays;

/**
 * Draws logit choices. It remembers each option's weight at the price it last saw, since prices
 * change far less often than customers come and the exponential is most of the cost.
 */
final class LogitChooser {

  static final int LEAVES = -1;

  private static final long NO_EDITION = 0;

  private final double[][] prices;
  private final double[][] weights;
  private final double[] totals;
  private final int[] periodSeen;

  /** By segment: the desk's edition when a single customer was last quoted. */
  private final long[] editionSeen;

  LogitChooser(CompiledDemand demand) {
    prices =
        demand
            .segments()
            .map(segment -> new double[segment.products().length])
            .toArray(double[][]::new);
    weights = Arrays.stream(prices).map(double[]::clone).toArray(double[][]::new);
    totals = new double[demand.segmentCount()];
    periodSeen = new int[totals.length];
    editionSeen = new long[totals.length];
    forget();
  }

  /** For when the segments' parameters have changed. */
  void forget() {
    Arrays.fill(periodSeen, -1);
  }

  /** For another desk, whose editions count from the start again. */
  void changeDesk() {
    Arrays.fill(editionSeen, NO_EDITION);
  }

  /** The option that a party takes, or {@link #LEAVES}. */
  int choose(LogitDemand segment, Customer customer, SalesDesk desk) {
    int at = customer.segment;
    long edition = customer.party == 1 ? desk.edition() : NO_EDITION;
    if (edition == NO_EDITION || edition != editionSeen[at] || customer.period != periodSeen[at]) {
      totals[at] = weigh(segment, customer, desk);
      editionSeen[at] = edition;
      periodSeen[at] = customer.period;
    }
    double rest = customer.taste * totals[at];
    int passed = 0;
    for (double share : weights[at]) {
      rest -= share;
      passed += Draws.passed(rest);
    }
    return passed == weights[at].length ? LEAVES : passed;
  }

  /** Asks for each option's price, and returns the sum of all weights, that of leaving included. */
  private double weigh(LogitDemand segment, Customer customer, SalesDesk desk) {
    int[] products = segment.products();
    double[] price = prices[customer.segment];
    double[] weight = weights[customer.segment];
    boolean stale = periodSeen[customer.segment] != customer.period;
    double total = 1;
    for (int option = 0; option < products.length; option++) {
      double quoted = desk.price(products[option], customer.party);
      if (stale || quoted != price[option]) {
        price[option] = quoted;
        weight[option] = segment.weight(customer.period, option, quoted);
      }
      total += weight[option];
    }
    return total;
  }

  /** The price that the last party of a segment was quoted for an option. */
  double quoted(int segment, int option) {
    return prices[segment][option];
  }
}
