package farebox.engine.season;

import farebox.engine.model.Pricing;

/**
 * Tonight's guard rails for one product on one date.
 *
 * @param tried the band around the prices that have been tried
 * @param sinceLast the band around the departure's last price. It prevails over the other
 * @param variation the steps by which the fare is varied: −1, 0 or 1
 */
record ProductGuard(PriceBand tried, PriceBand sinceLast, int variation) {

  static final ProductGuard NONE = new ProductGuard(PriceBand.ANY, PriceBand.ANY, 0);

  /** The most that the next seat may cost. */
  double highest() {
    return sinceLast.clamp(tried.highest());
  }

  /**
   * The price to charge in place of a plan's.
   *
   * @param soldSince whether seats have gone since the controls were made. A fare must be free to
   *     climb as they do, or a rush would empty a departure at last night's price
   */
  double apply(double planned, Pricing pricing, boolean soldSince) {
    double price = tried.clamp(Prices.stepped(planned, variation, pricing));
    return soldSince ? Math.max(price, sinceLast.lowest()) : sinceLast.clamp(price);
  }
}
