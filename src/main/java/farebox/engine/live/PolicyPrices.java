package farebox.engine.live;

import farebox.engine.controls.Controls;
import farebox.engine.model.Pricing;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a table charges now, before the {@link OfferRules}.
 *
 * @param prices by product
 * @param closed the products that the policy has closed, as opposed to those that have no seat
 */
public record PolicyPrices(double[] prices, int[] closed) {

  public static PolicyPrices of(Controls controls, Seats seats) {
    double[] prices = seats.prices(controls);
    return new PolicyPrices(
        prices,
        IntStream.range(0, prices.length)
            .filter(product -> prices[product] == Control.CLOSED && seats.fits(product, 1))
            .filter(
                product ->
                    controls.byProduct().get(product).stream()
                        .anyMatch(fare -> fare.seatsProtected() < seats.leftInTable(product)))
            .toArray());
  }

  /**
   * Raises what the rules between products need higher. Each product is looked up by its own seats,
   * so two of them may stand at different points of the path that the table was read along.
   */
  public PolicyPrices keeping(PriceLimits limits) {
    // A closed product gets a price for now, since the rules may tie two others through it.
    double[] raised =
        Arrays.stream(prices).map(price -> price == Control.CLOSED ? 0 : price).toArray();
    limits.mend(raised);
    for (int product = 0; product < prices.length; product++) {
      if (Pricing.exceeds(raised[product], prices[product])) {
        limits.raise(raised, product, limits.up(product, raised[product]));
      }
    }
    Arrays.setAll(raised, product -> Math.max(prices[product], raised[product]));
    return new PolicyPrices(raised, closed);
  }
}
