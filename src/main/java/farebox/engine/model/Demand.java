package farebox.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a segment's customers answer the prices on offer. */
public sealed interface Demand {

  /**
   * A customer takes an option on sale with weight {@code exp(utility − priceSensitivity × price)}
   * and leaves with weight {@code exp(noPurchase)}.
   */
  record Logit(List<Option> options, ByPeriod priceSensitivity, ByPeriod noPurchase)
      implements Demand {
    public Logit {
      options = List.copyOf(options);
    }
  }

  /**
   * A product that a logit segment considers.
   *
   * @param priceSensitivity overrides the segment's; null where it does not
   */
  record Option(String product, double utility, @Nullable Double priceSensitivity) {}

  /**
   * Customers for one product, who buy if its price is within what they would pay.
   *
   * @param prices ascending
   * @param shares for each period, or once for all, the share who would pay at least each price
   */
  record Willingness(String product, List<Double> prices, List<List<Double>> shares)
      implements Demand {
    public Willingness {
      prices = List.copyOf(prices);
      shares = shares.stream().map(List::copyOf).toList();
    }

    public List<Double> sharesIn(int period) {
      return shares.get(shares.size() == 1 ? 0 : period);
    }
  }
}
