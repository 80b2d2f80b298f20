package farebox.engine.pricing;

import farebox.engine.compiled.Supply;
import java.util.Arrays;

/**
 * The lowest and the highest prices that keep the rules between products. Both lists keep the rules
 * themselves, so any prices between them can be mended by raising some, and none passes its
 * ceiling. Threads share it.
 */
public final class PriceLimits {

  /** Rounds a product's price up. */
  @FunctionalInterface
  private interface Rounding {
    double up(int product, double price);
  }

  private final PriceOrder order;
  private final PriceGrid grid;
  private final double[] floors;
  private final double[] ceilings;

  public PriceLimits(Supply supply, PriceOrder order, PriceGrid grid) {
    this.order = order;
    this.grid = grid;
    floors = new double[supply.productCount()];
    Arrays.setAll(floors, supply::lowestPrice);
    raiseAll(
        floors, (product, price) -> grid.listsFares(product) ? grid.up(product, price) : price);
    ceilings = new double[floors.length];
    PriceGrid coins = grid.inCoins();
    Arrays.setAll(
        ceilings,
        product -> Math.max(floors[product], coins.down(product, supply.highestPrice(product))));
    for (int product = 0; product < ceilings.length; product++) {
      lowerCeilingsBelow(product);
    }
    Rounding toCoins = (product, price) -> Math.min(ceilings[product], coins.up(product, price));
    Arrays.setAll(floors, product -> toCoins.up(product, floors[product]));
    raiseAll(floors, toCoins);
  }

  private void lowerCeilingsBelow(int product) {
    for (int index : order.below(product)) {
      PriceOrder.Pair pair = order.pair(index);
      double most = down(pair.cheaper(), ceilings[product] - pair.gap());
      if (most < ceilings[pair.cheaper()]) {
        ceilings[pair.cheaper()] = most;
        lowerCeilingsBelow(pair.cheaper());
      }
    }
  }

  public PriceOrder order() {
    return order;
  }

  public PriceGrid grid() {
    return grid;
  }

  public double floor(int product) {
    return floors[product];
  }

  /** Infinite where neither the product nor a rule sets one. */
  public double ceiling(int product) {
    return ceilings[product];
  }

  /** Rounds up to the grid. A product's own limits count as part of the grid. */
  public double up(int product, double price) {
    return price <= floors[product]
        ? floors[product]
        : Math.min(ceilings[product], grid.up(product, price));
  }

  private double down(int product, double price) {
    return Math.max(floors[product], grid.down(product, price));
  }

  private double nearest(int product, double price) {
    double above = up(product, price);
    double below = Math.min(above, down(product, price));
    return above - price <= price - below ? above : below;
  }

  /** Puts one period's prices on the grid, and raises those that a rule needs higher. */
  public void round(double[] prices) {
    Arrays.setAll(prices, product -> nearest(product, prices[product]));
    raiseAll(prices, this::up);
  }

  /** The same without the grid. */
  public void mend(double[] prices) {
    Arrays.setAll(
        prices, product -> Math.max(floors[product], Math.min(ceilings[product], prices[product])));
    raiseAll(prices, (product, price) -> Math.min(ceilings[product], price));
  }

  /** Raises one price of a list that keeps the rules, and then all that must follow it. */
  public void raise(double[] prices, int product, double price) {
    raise(prices, product, price, this::up);
  }

  private void raiseAll(double[] prices, Rounding rounding) {
    for (int product = 0; product < prices.length; product++) {
      raiseAbove(prices, product, rounding);
    }
  }

  private void raiseAbove(double[] prices, int product, Rounding rounding) {
    for (int index : order.above(product)) {
      PriceOrder.Pair pair = order.pair(index);
      raise(prices, pair.dearer(), prices[product] + pair.gap(), rounding);
    }
  }

  private void raise(double[] prices, int product, double least, Rounding rounding) {
    if (PriceGrid.exceeds(least, prices[product])) {
      double raised = rounding.up(product, least);
      if (raised > prices[product]) {
        prices[product] = raised;
        raiseAbove(prices, product, rounding);
      }
    }
  }
}
