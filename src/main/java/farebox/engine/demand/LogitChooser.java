package farebox.engine.demand;

import farebox.engine.numeric.Draws;

/**
 * Draws logit choices. It remembers each option's weight at the price that it last saw, since
 * prices change far less often than customers come and the exponential is most of the cost.
 */
final class LogitChooser implements Chooser {
  private static final long NO_VERSION = 0;

  private final LogitDemand segment;
  private final double[] prices;
  private final double[] weights;
  private double total;

  /** False where the weights were quoted as such, so that only the chosen price is worked out. */
  private boolean knowsPrices;

  private int periodSeen = -1;
  private long versionSeen;

  LogitChooser(LogitDemand segment) {
    this.segment = segment;
    prices = new double[segment.products().length];
    weights = new double[prices.length];
  }

  @Override
  public void choose(int period, double taste, int party, Quotes quotes, Purchases purchases) {
    long version = party == 1 ? quotes.priceVersion() : NO_VERSION;
    if (version == NO_VERSION || version != versionSeen || period != periodSeen) {
      weigh(period, party, quotes);
      versionSeen = version;
      periodSeen = period;
    }
    double rest = taste * total;
    int option = 0;
    for (double weight : weights) {
      rest -= weight;
      option += Draws.passed(rest);
    }
    if (option < weights.length) {
      int product = segment.products()[option];
      purchases.atOnePrice(product, knowsPrices ? prices[option] : quotes.price(product, party));
    }
  }

  private void weigh(int period, int party, Quotes quotes) {
    boolean remembers = knowsPrices && period == periodSeen;
    knowsPrices = !quotes.weigh(segment, party, weights);
    if (knowsPrices) {
      weighPrices(period, party, quotes, remembers);
    }
    double sum = 1;
    for (double weight : weights) {
      sum += weight;
    }
    total = sum;
  }

  private void weighPrices(int period, int party, Quotes quotes, boolean remembers) {
    int[] products = segment.products();
    for (int option = 0; option < products.length; option++) {
      double quoted = quotes.price(products[option], party);
      if (!remembers || quoted != prices[option]) {
        prices[option] = quoted;
        weights[option] = segment.weight(period, option, quoted);
      }
    }
  }
}
