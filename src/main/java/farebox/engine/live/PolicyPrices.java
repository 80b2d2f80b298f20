package farebox.engine.live;

/**
 * What a policy would charge now, before the {@link OfferRules}.
 *
 * @param prices by product
 * @param closed the products that it has closed for good, as opposed to those that have no seat
 */
public record PolicyPrices(double[] prices, int[] closed) {}
