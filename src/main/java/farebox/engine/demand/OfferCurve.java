package farebox.engine.demand;

import farebox.engine.model.Pricing;

/** What one option of one segment earns in one period, against the cost of selling it. */
public sealed interface OfferCurve permits ListedOffers, RangeOffers {

  /**
   * Two prices that are offered in turn; one price twice where a single one is best.
   *
   * @param dearPrice {@link Pricing#CLOSED} where the product is off sale for the rest
   * @param cheapShare where the mean weight lies, from the dear weight (0) to the cheap one (1)
   */
  record Mix(
      double dearPrice,
      double dearWeight,
      double cheapPrice,
      double cheapWeight,
      double cheapShare) {

    static Mix single(double price, double weight) {
      return new Mix(price, weight, price, weight, 0);
    }

    /** The price with the larger share. */
    public double mainPrice() {
      return cheapShare >= 0.5 ? cheapPrice : dearPrice;
    }

    double mainWeight() {
      return cheapShare >= 0.5 ? cheapWeight : dearWeight;
    }
  }

  /**
   * The most of {@code weight × (margin − cost)}, closing being allowed.
   *
   * @param cost infinite where the option cannot be sold
   * @param smoothing the span of costs, on each side, over which a jump between prices is spread
   * @param weights gets, at {@code option}, the weight that earns it
   */
  double best(double cost, double smoothing, double[] weights, int option);

  /** The allowed prices that give a weight, or come nearest to it. */
  Mix mixFor(double weight);

  /** The main price of {@link #mixFor}, for a caller that asks at every customer. */
  default double priceFor(double weight) {
    return mixFor(weight).mainPrice();
  }

  /** The weight that {@link #priceFor} really gives, since not every price is allowed. */
  default double nearestWeight(double weight) {
    return mixFor(weight).mainWeight();
  }

  /** How far a jump is taken, from 0 to 1, where taking it gains this much a ticket. */
  static double taken(double gain, double smoothing) {
    if (Math.abs(gain) >= smoothing) {
      return gain > 0 ? 1 : 0;
    }
    return (gain + smoothing) / (2 * smoothing);
  }

  /** The integral of {@link #taken}: {@code max(0, gain)}, rounded off from above. */
  static double hinge(double gain, double smoothing) {
    if (Math.abs(gain) >= smoothing) {
      return Math.max(0, gain);
    }
    return (gain + smoothing) * (gain + smoothing) / (4 * smoothing);
  }
}
