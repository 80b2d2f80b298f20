package farebox.engine.season;

import farebox.engine.model.Pricing;

/** Moves among a product's allowed prices, and stops at the first and the last of them. */
final class Prices {

  /** The size of a step for a product without a list of fares. */
  private static final double RANGE_STEP = 1.15;

  private Prices() {}

  /** The next allowed price at or above one. */
  static double up(double price, Pricing allowed) {
    return allowed.atLeast(Math.min(price, allowed.highest()));
  }

  /** The next allowed price at or below one. */
  static double down(double price, Pricing allowed) {
    return allowed.atMost(Math.max(price, allowed.lowest()));
  }

  static double nearest(double price, Pricing allowed) {
    double above = up(price, allowed);
    double below = down(price, allowed);
    return above - price <= price - below ? above : below;
  }

  /** A rise goes on up to an allowed price, and a cut on down. */
  static double times(double price, double factor, Pricing allowed) {
    return factor >= 1 ? up(price * factor, allowed) : down(price * factor, allowed);
  }

  /** So many fares above a price or, if negative, below it. */
  static double stepped(double price, int steps, Pricing allowed) {
    if (steps != 0 && allowed instanceof Pricing.Fares fares) {
      int from = fares.prices().indexOf(steps > 0 ? down(price, fares) : up(price, fares));
      return fares.prices().get(Math.max(0, Math.min(fares.prices().size() - 1, from + steps)));
    }
    return steps == 0 ? price : times(price, Math.pow(RANGE_STEP, steps), allowed);
  }
}
