package farebox.engine.pricing;

import farebox.engine.compiled.Supply;
import farebox.engine.model.Pricing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** One price for each product, kept within its limits and the rules while a search moves them. */
public final class FeasiblePrices {

  private static final double EPSILON = 1e-12;

  private record Change(int product, double before) {}

  private final Supply supply;
  private final PriceOrder order;
  private final double[] prices;
  private final List<Change> changes = new ArrayList<>();

  /** Starts at the lowest prices that keep the rules. A valid scenario has some. */
  public FeasiblePrices(Supply supply, PriceOrder order) {
    this.supply = supply;
    this.order = order;
    prices = order.lowestPrices();
  }

  public double of(int product) {
    return prices[product];
  }

  /**
   * Moves a price to the first allowed one at or beyond a target, and pushes along those that a
   * rule ties to it.
   *
   * @return false if some price would pass its limit; the caller then calls {@link #undo}
   */
  public boolean move(int product, double target) {
    return target > prices[product]
        ? order.push(prices, product, target, PriceOrder.UP, this::raised)
        : order.push(prices, product, target, PriceOrder.DOWN, this::lowered);
  }

  private double raised(int product, double target) {
    return Pricing.exceeds(target, prices[product])
        ? leaving(product).atLeast(target)
        : prices[product];
  }

  private double lowered(int product, double target) {
    return Pricing.exceeds(prices[product], target)
        ? leaving(product).atMost(target)
        : prices[product];
  }

  /** Notes the price that a product is about to leave, and returns those that it may take. */
  private Pricing leaving(int product) {
    changes.add(new Change(product, prices[product]));
    return supply.product(product).pricing();
  }

  /** The nearest price between a product's own lowest and highest. */
  public double within(int product, double price) {
    return Math.max(supply.lowestPrice(product), Math.min(supply.highestPrice(product), price));
  }

  /**
   * A product, and all that a chain of rules without slack joins to it. Empty unless it is the
   * first of them, so that a caller who asks for every product meets each group once.
   */
  public int[] groupLedBy(int product) {
    List<Integer> tied = new ArrayList<>(List.of(product));
    for (int at = 0; at < tied.size(); at++) {
      int member = tied.get(at);
      for (int[] pairs : List.of(order.above(member), order.below(member))) {
        for (int index : pairs) {
          PriceOrder.Pair pair = order.pair(index);
          int other = pair.cheaper() == member ? pair.dearer() : pair.cheaper();
          if (isTight(pair) && !tied.contains(other)) {
            if (other < product) {
              return new int[0];
            }
            tied.add(other);
          }
        }
      }
    }
    return tied.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean isTight(PriceOrder.Pair pair) {
    return prices[pair.dearer()] * (1 - 2 * EPSILON) <= prices[pair.cheaper()] + pair.gap();
  }

  /** Names each product that has moved since the last {@link #keep} or {@link #undo}. */
  public void forEachMoved(IntConsumer action) {
    changes.forEach(change -> action.accept(change.product()));
  }

  public void keep() {
    changes.clear();
  }

  public void undo() {
    for (int at = changes.size() - 1; at >= 0; at--) {
      prices[changes.get(at).product()] = changes.get(at).before();
    }
    changes.clear();
  }
}
