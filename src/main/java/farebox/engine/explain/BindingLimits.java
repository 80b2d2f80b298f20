package farebox.engine.explain;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.explain.PriceExplanation.Limit;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.pricing.Splits;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the bounds and rules that a price stands against.
 *
 * @param coin prices closer than this count as touching
 */
record BindingLimits(
    CompiledScenario scenario, PriceOrder order, ReportedPrices prices, double coin) {

  /** What keeps a price from rising or, if not {@code upward}, from falling. */
  List<Limit> against(int product, int period, boolean upward) {
    Supply supply = scenario.supply();
    double price = prices.price(product, period);
    List<Limit> limits = new ArrayList<>();
    if (supply.fares(product).length > 0) {
      limits.add(new Limit("fares", null));
    } else if (touch(price, upward ? supply.highestPrice(product) : supply.lowestPrice(product))) {
      limits.add(new Limit(upward ? "maxPrice" : "minPrice", null));
    }
    for (int index : upward ? order.above(product) : order.below(product)) {
      PriceOrder.Pair pair = order.pair(index);
      if (touch(
          prices.price(pair.cheaper(), period) + pair.gap(), prices.price(pair.dearer(), period))) {
        limits.add(limitOf(pair, upward ? pair.dearer() : pair.cheaper()));
      }
    }
    limits.addAll(splitsAgainst(product, period, upward));
    if (scenario.priceRules().neverDecrease()
        && touch(price, prices.price(product, period + (upward ? 1 : -1)))) {
      limits.add(new Limit("neverDecrease", null));
    }
    return limits;
  }

  private List<Limit> splitsAgainst(int product, int period, boolean upward) {
    List<Limit> limits = new ArrayList<>();
    for (int index : upward ? order.splits().of(product) : order.splits().using(product)) {
      Splits.Split split = order.splits().get(index);
      double parts = prices.price(split.first(), period) + prices.price(split.second(), period);
      if (Double.isFinite(parts) && touch(prices.price(split.through(), period), parts)) {
        limits.add(
            new Limit(
                "noSplitSaving",
                scenario.supply().product(upward ? split.first() : split.through()).id()));
      }
    }
    return limits;
  }

  private Limit limitOf(PriceOrder.Pair pair, int other) {
    Supply supply = scenario.supply();
    boolean oneCabin =
        supply.product(pair.cheaper()).cabin().equals(supply.product(pair.dearer()).cabin());
    return new Limit(oneCabin ? "longerNotCheaper" : "cabinGaps", supply.product(other).id());
  }

  /** A search ends a little short of exact, so a rule that binds may show a sliver of slack. */
  private boolean touch(double one, double other) {
    return Math.abs(one - other) <= coin + 2e-3 * Math.min(one, other);
  }
}
