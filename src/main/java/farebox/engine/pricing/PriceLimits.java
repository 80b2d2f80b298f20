package farebox.engine.pricing;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Pricing;
import java.util.Arrays;

/**
 * The lowest and the highest prices that keep the rules between products. The highest keep all the
 * rules themselves, so any prices between them can be mended by raising some, and none passes its
 * ceiling. Threads share it.
 */
public final class PriceLimits {

  private final PriceOrder order;
  private final PriceGrid grid;
  private final double[] floors;
  private final double[] ceilings;

  public PriceLimits(CompiledScenario scenario, PriceGrid grid) {
    this.order = new PriceOrder(scenario.source().network());
    this.grid = grid;
    PriceOrder pairs = order.withoutSplits();
    floors = pairs.lowestPrices();
    ceilings = new double[floors.length];
    PriceGrid coins = grid.inCoins();
    Arrays.setAll(
        ceilings,
        product ->
            Math.max(
                floors[product], coins.down(product, scenario.supply().highestPrice(product))));
    for (int product = 0; product < ceilings.length; product++) {
      order.pushNeighbours(ceilings, product, PriceOrder.DOWN, this::down);
    }
    PriceOrder.Move toCoins =
        (product, price) -> Math.min(ceilings[product], coins.up(product, price));
    Arrays.setAll(floors, product -> toCoins.to(product, floors[product]));
    pairs.raiseAll(floors, ifAbove(floors, toCoins));
  }

  /** The limits of prices in the currency's smallest coin. */
  public static PriceLimits inCoins(CompiledScenario scenario) {
    return new PriceLimits(scenario, PriceGrid.ofCoins(scenario));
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
    order.raiseAll(prices, ifAbove(prices, this::up));
  }

  /** The same without the grid. */
  public void mend(double[] prices) {
    Arrays.setAll(
        prices, product -> Math.max(floors[product], Math.min(ceilings[product], prices[product])));
    order.raiseAll(prices, ifAbove(prices, (product, price) -> Math.min(ceilings[product], price)));
  }

  /** Raises one price of a list that keeps the rules, and then all that must follow it. */
  public void raise(double[] prices, int product, double price) {
    order.push(prices, product, price, PriceOrder.UP, ifAbove(prices, this::up));
  }

  /** Lowers one price of a list that keeps the rules, and then all that must follow it. */
  public void lower(double[] prices, int product, double price) {
    order.push(
        prices,
        product,
        price,
        PriceOrder.DOWN,
        (each, target) ->
            Pricing.exceeds(prices[each], target) ? down(each, target) : prices[each]);
  }

  /** Leaves a price alone that is high enough but for a rounding error. */
  private static PriceOrder.Move ifAbove(double[] prices, PriceOrder.Move rounding) {
    return (product, target) ->
        Pricing.exceeds(target, prices[product]) ? rounding.to(product, target) : prices[product];
  }
}
