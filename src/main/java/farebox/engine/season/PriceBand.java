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
    if (pricing instanceof Pricing.Fares) {
      low = Prices.up(low / ROUNDING, pricing);
      high = Prices.down(high * ROUNDING, pricing);
      if (share > 0) {
        low = Math.min(low, Prices.stepped(lowest / ROUNDING, -1, pricing));
        high = Math.max(high, Prices.stepped(highest * ROUNDING, 1, pricing));
      }
    }
    return new PriceBand(Math.min(low, high), high);
  }

  double clamp(double price) {
    return Math.max(lowest, Math.min(highest, price));
  }
}
