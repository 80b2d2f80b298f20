package farebox.engine.demand;

import farebox.engine.model.Pricing;

/**
 * The multinomial logit. An option with utility u has the weight exp(u), and its share of the
 * customers is its weight over the sum of all weights.
 */
public final class Logit {
  /** Above this utility, a sum of weights times prices could overflow. */
  private static final double MAX_UTILITY = 600;

  private Logit() {}

  /** The weight of an option, for a caller that works on one option at a time. */
  public static double weight(double utility) {
    return Math.exp(utility > MAX_UTILITY ? MAX_UTILITY : utility);
  }

  /** The weight of an option at a price, where not buying weighs 1 and a closed option nothing. */
  public static double weight(double attraction, double sensitivity, double price) {
    return price == Pricing.CLOSED ? 0 : weight(attraction - sensitivity * price);
  }

  /** The share of the customers who take the only option on sale. */
  public static double share(double utility) {
    double weight = weight(utility);
    return weight / (1 + weight);
  }

  /**
   * Replaces the utilities in a range by their shares. It is exact for utilities of any size.
   *
   * @param noPurchase the utility of not buying; negative infinity where everyone must choose
   * @return the logarithm of the sum of all weights
   */
  public static double toShares(double[] utilities, int from, int to, double noPurchase) {
    double highest = noPurchase;
    for (int option = from; option < to; option++) {
      highest = Math.max(highest, utilities[option]);
    }
    double total = weight(noPurchase - highest);
    for (int option = from; option < to; option++) {
      utilities[option] = weight(utilities[option] - highest);
      total += utilities[option];
    }
    for (int option = from; option < to; option++) {
      utilities[option] /= total;
    }
    return highest + Math.log(total);
  }

  /** The price within a range that maximises {@code weight × (price − cost)}. */
  public static double bestPrice(double cost, double sensitivity, double lowest, double highest) {
    // Comparisons are quicker here than Math.min and Math.max, which must mind NaN and −0.
    double free = cost + 1 / sensitivity;
    double capped = free > highest ? highest : free;
    return capped < lowest ? lowest : capped;
  }
}
