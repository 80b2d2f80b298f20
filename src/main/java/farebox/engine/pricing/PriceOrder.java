package farebox.engine.pricing;

import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.numeric.Incidence;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The rules between products, as pairs in which one must cost at least a gap more than the other. A
 * pair that two others imply is left out (a transitive reduction), so a policy that closes products
 * keeps the pairs with prices for all, and hides the closed ones afterwards. Products on the same
 * legs in one cabin are paired both ways. Under {@code noSplitSaving}, each of the {@link Splits}
 * also holds a through price to the sum of its parts.
 */
public final class PriceOrder {

  /** {@code price[dearer] ≥ price[cheaper] + gap}. */
  public record Pair(int cheaper, int dearer, double gap) {}

  /** Says where a price goes that is asked to move to a target. */
  @FunctionalInterface
  interface Move {
    /** The product's new price, which may be the one that it has, or NaN to give up. */
    double to(int product, double target);
  }

  static final int UP = 1;
  static final int DOWN = -1;

  private final Network network;
  private final List<Product> products;
  private final List<Pair> pairs;
  private final int[][] above;
  private final int[][] below;
  private final Splits splits;

  /** The highest prices that keep the rules; worked out only where there are splits. */
  private final double[] highest;

  /** The network's products need not have passed any checks but their own. */
  public PriceOrder(Network network) {
    this.network = network;
    products = network.products();
    pairs = RulePairs.of(network);
    above = pairsBy(Pair::cheaper);
    below = pairsBy(Pair::dearer);
    splits =
        network.priceRules().noSplitSaving()
            ? Splits.among(products)
            : Splits.none(products.size());
    highest = splits.all().isEmpty() ? new double[0] : highestPrices();
  }

  /**
   * The pairs alone. Either part of a split may rise to meet the through price, so only the pairs
   * give each product a lowest price of its own.
   */
  public PriceOrder withoutSplits() {
    return splits.all().isEmpty()
        ? this
        : new PriceOrder(network.withPriceRules(network.priceRules().withNoSplitSaving(false)));
  }

  /** Where no prices keep the rules, some split is left broken. */
  private double[] highestPrices() {
    double[] lowest = withoutSplits().lowestPrices();
    double[] prices =
        products.stream().mapToDouble(product -> product.pricing().highest()).toArray();
    Move down =
        (product, target) ->
            products.get(product).pricing().atMost(Math.max(lowest[product], target));
    for (int product = 0; product < prices.length; product++) {
      pushNeighbours(prices, product, DOWN, down);
    }
    return prices;
  }

  /** The splits that the rules bind; none without {@code noSplitSaving}. */
  public Splits splits() {
    return splits;
  }

  /** The most that a product of a split may cost under all the rules. */
  public double highestPrice(int product) {
    return highest[product];
  }

  private int[][] pairsBy(ToIntFunction<Pair> side) {
    return Incidence.transpose(
        pairs.stream().map(pair -> new int[] {side.applyAsInt(pair)}).toArray(int[][]::new),
        products.size());
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public Pair pair(int index) {
    return pairs.get(index);
  }

  /** The pairs in which a product is the cheaper. */
  public int[] above(int product) {
    return above[product];
  }

  /** The pairs in which a product is the dearer. */
  public int[] below(int product) {
    return below[product];
  }

  /**
   * The lowest allowed prices that keep the rules, or with splits one such list. Each rule only
   * pushes a price up, so they are found by starting every product at its lowest price. Where no
   * prices keep the rules, some pair is left broken.
   */
  public double[] lowestPrices() {
    double[] prices =
        products.stream().mapToDouble(product -> product.pricing().lowest()).toArray();
    raiseAll(
        prices,
        (product, target) -> {
          Pricing allowed = products.get(product).pricing();
          return Pricing.exceeds(target, prices[product])
                  && !Pricing.exceeds(target, allowed.highest())
              ? allowed.atLeast(target)
              : prices[product];
        });
    return prices;
  }

  /** Raises prices until all rules hold, as far as the moves allow. */
  void raiseAll(double[] prices, Move move) {
    for (int product = 0; product < prices.length; product++) {
      pushNeighbours(prices, product, UP, move);
    }
  }

  /** Moves one price and then all that the rules tie to it. Returns false if a move gave up. */
  boolean push(double[] prices, int product, double target, int direction, Move move) {
    double price = move.to(product, target);
    if (!(direction * (price - prices[product]) > 0)) {
      return !Double.isNaN(price);
    }
    prices[product] = price;
    return pushNeighbours(prices, product, direction, move);
  }

  boolean pushNeighbours(double[] prices, int product, int direction, Move move) {
    for (int index : direction == UP ? above[product] : below[product]) {
      Pair pair = pairs.get(index);
      int other = direction == UP ? pair.dearer() : pair.cheaper();
      if (!push(prices, other, prices[product] + direction * pair.gap(), direction, move)) {
        return false;
      }
    }
    for (int index : direction == UP ? splits.of(product) : splits.using(product)) {
      Splits.Split split = splits.get(index);
      boolean kept =
          direction == UP
              ? raiseParts(prices, split, move)
              : push(prices, split.through(), sumOfParts(prices, split), DOWN, move);
      if (!kept) {
        return false;
      }
    }
    return true;
  }

  /** The parts share the shortfall, and each makes up for what the other cannot take. */
  private boolean raiseParts(double[] prices, Splits.Split split, Move move) {
    return raisePart(prices, split, split.first(), 0.5, move)
        && raisePart(prices, split, split.second(), 1, move)
        && raisePart(prices, split, split.first(), 1, move)
        && !Pricing.exceeds(prices[split.through()], sumOfParts(prices, split));
  }

  private boolean raisePart(
      double[] prices, Splits.Split split, int part, double share, Move move) {
    double through = prices[split.through()];
    double parts = sumOfParts(prices, split);
    return !Pricing.exceeds(through, parts)
        || push(
            prices,
            part,
            Math.min(highest[part], prices[part] + share * (through - parts)),
            UP,
            move);
  }

  private static double sumOfParts(double[] prices, Splits.Split split) {
    return prices[split.first()] + prices[split.second()];
  }
}
