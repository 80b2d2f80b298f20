package farebox.engine.demand;

import farebox.engine.model.Demand;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Customers for one product, each of whom would pay up to one of a list of prices, or nothing. */
public final class WillingnessDemand implements SegmentDemand {

  /** Keeps a price that rounding has put a hair above a listed one from selling as the next. */
  private static final double SLACK = 1 + 1e-12;

  private final int[] products;
  private final double[] arrivals;
  private final double[] prices;
  private final double[][] shares;

  private WillingnessDemand(int product, double[] arrivals, double[] prices, double[][] shares) {
    this.products = new int[] {product};
    this.arrivals = arrivals;
    this.prices = prices;
    this.shares = shares;
  }

  static WillingnessDemand of(Demand.Willingness willingness, double[] arrivals, int product) {
    double[][] shares = new double[arrivals.length][];
    Arrays.setAll(shares, period -> CompiledDemand.toArray(willingness.sharesIn(period)));
    return new WillingnessDemand(
        product, arrivals, CompiledDemand.toArray(willingness.prices()), shares);
  }

  public int product() {
    return products[0];
  }

  @Override
  public int[] products() {
    return products;
  }

  @Override
  public double arrivals(int period) {
    return arrivals[period];
  }

  /** The listed prices, ascending. */
  public double[] prices() {
    return prices;
  }

  /** The only prices worth asking within a range, ascending: any other sells as a dearer one. */
  public double[] pricesWithin(double lowest, double highest) {
    return Arrays.stream(prices)
        .filter(price -> price * SLACK >= lowest)
        .map(price -> Math.max(lowest, Math.min(price, highest)))
        .distinct()
        .toArray();
  }

  /** The share of a period's arrivals who would pay this price. */
  public double share(int period, double price) {
    for (int level = 0; level < prices.length; level++) {
      if (price <= prices[level] * SLACK) {
        return shares[period][level];
      }
    }
    return 0;
  }

  /**
   * The most that a customer would pay; negative if not even the lowest listed price.
   *
   * @param taste the customer's place among the arrivals, from 0 (the keenest) to 1
   */
  public double mostPaid(int period, double taste) {
    double[] row = shares[period];
    int level = 0;
    while (level < row.length && taste < row[level]) {
      level++;
    }
    return level == 0 ? -1 : prices[level - 1] * SLACK;
  }

  @Override
  public double weight(int period, int option, double price) {
    return share(period, price);
  }

  @Override
  public void purchaseChances(int period, double[] offered, double[] chances) {
    chances[0] = share(period, offered[product()]);
  }

  /** Everyone would pay the same factor more. */
  @Override
  public WillingnessDemand distorted(DoubleSupplier factors) {
    double factor = factors.getAsDouble();
    double[] scaled = Arrays.stream(prices).map(price -> price * factor).toArray();
    return new WillingnessDemand(product(), arrivals, scaled, shares);
  }
}
