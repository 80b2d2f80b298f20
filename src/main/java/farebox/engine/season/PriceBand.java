package farebox.engine.season;

import farebox.engine.model.Pricing;

/** The prices that guard rails leave a product. */
record PriceBand(double lowest, double highest) {

  static final PriceBand ANY = new PriceBand(0, Double.POSITIVE_INFINITY);

  /** Lets a fare that was rounded to the cent count as within a limit that it meets. */
  private static final double ROUNDING = 1.002;

  /** This band, widened by a share at both ends, and at least to the next listed fare. */
  PriceBand widened(double share, Pricing pricing) {
    if (Double.isInfinite(share)) {
      return ANY;
    }
    double low = lowest / (1 + share);
    double high = highest * (1 + share);
    if (pricing instanceof Pricing.Fares fares) {
      low = orElse(fares.atLeast(low / ROUNDING), fares.highest());
      high = orElse(fares.atMost(high * ROUNDING), fares.lowest());
      if (share > 0) {
        low = Math.min(low, step(fares, lowest, -1));
        high = Math.max(high, step(fares, highest, 1));
      }
    }
    return new PriceBand(Math.min(low, high), high);
  }

  double clamp(double price) {
    return Math.max(lowest, Math.min(highest, price));
  }

  /** The next listed fare above a price (1) or below it (−1), or else the last on that side. */
  static double step(Pricing.Fares fares, double price, int direction) {
    return direction > 0
        ? orElse(fares.atLeast(price * ROUNDING + Double.MIN_NORMAL), fares.highest())
        : orElse(fares.atMost(price / ROUNDING), fares.lowest());
  }

  private static double orElse(double price, double fallback) {
    return Double.isNaN(price) ? fallback : price;
  }
}
