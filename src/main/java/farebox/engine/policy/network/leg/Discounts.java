package farebox.engine.policy.network.leg;

import farebox.engine.compiled.Supply;
import farebox.engine.pricing.PriceLimits;
import java.util.Arrays;
import java.util.List;

/**
 * Discounts on the flexible fare, which is a product's highest price. In each period a resource
 * grants the discount at which its products' forecast revenue is highest, seats aside, and a
 * product gets the smallest discount of its legs. The thesis leaves this choice to analysts.
 */
record Discounts(Supply supply, PriceLimits limits, List<Double> ascending) {

  /** Every product's discounted price. Without any discounts, that is its lowest. */
  double[] prices(OwnPriceDemand demand) {
    double[] prices = new double[supply.productCount()];
    if (!ascending.isEmpty()) {
      int[] granted = granted(demand);
      Arrays.setAll(
          prices,
          product ->
              price(
                  product,
                  Arrays.stream(supply.resourcesOf(product))
                      .map(at -> granted[at])
                      .min()
                      .orElse(0)));
    }
    limits.round(prices);
    return prices;
  }

  /** By resource: its discount's place in the list. */
  private int[] granted(OwnPriceDemand demand) {
    double[][] revenue = new double[supply.resourceCount()][ascending.size()];
    demand.at(
        ascending.size(),
        this::price,
        (product, level, tickets) -> {
          double earned = tickets * price(product, level);
          for (int resource : supply.resourcesOf(product)) {
            revenue[resource][level] += earned;
          }
        });
    return Arrays.stream(revenue).mapToInt(Discounts::best).toArray();
  }

  private static int best(double[] revenue) {
    int best = 0;
    for (int level = 1; level < revenue.length; level++) {
      best = revenue[level] > revenue[best] ? level : best;
    }
    return best;
  }

  private double price(int product, int level) {
    return limits.up(product, supply.highestPrice(product) * (1 - ascending.get(level)));
  }
}
