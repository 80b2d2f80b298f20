package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.method.Family;
import farebox.engine.policy.Policy;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.pricing.PublishedPrices;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What stands between a control's prices and the customer: first a surge's markup, then the
 * analyst's pins, and last the promise that prices do not fall.
 *
 * @param surging the resources whose products are marked up
 * @param markup the share by which they are
 * @param published by product, the highest price shown so far; empty where prices may fall
 */
public record OfferRules(
    CompiledScenario scenario, Pins pins, int[] surging, double markup, double[] published) {

  /** Whether published prices bind: the scenario says so, or the policy only ever marks up. */
  public static boolean pricesOnlyRise(CompiledScenario scenario, Policy policy) {
    return scenario.priceRules().neverDecrease() || policy.description().family() == Family.MARKUPS;
  }

  public static OfferRules none(CompiledScenario scenario) {
    return new OfferRules(scenario, Pins.NONE, new int[0], 0, new double[0]);
  }

  public OfferRules withoutSurge() {
    return new OfferRules(scenario, pins, new int[0], 0, published);
  }

  /** The prices on sale, from the control's. */
  public double[] apply(double[] controls, IntPredicate hasSeats) {
    double[] prices = controls.clone();
    if (markup > 0 && surging.length > 0) {
      markUp(prices);
    }
    for (Pins.Pin pin : pins.all()) {
      prices[scenario.supply().productIndex(pin.product())] =
          Objects.requireNonNullElse(pin.price(), Control.CLOSED);
    }
    var floors = new PublishedPrices(published.length == 0 ? new double[prices.length] : published);
    Arrays.setAll(
        prices,
        product ->
            hasSeats.test(product) ? floors.allowed(product, prices[product]) : Control.CLOSED);
    return prices;
  }

  /**
   * What is published once these prices are shown; empty if that is nothing new. A product that is
   * only sold out, or that an analyst has closed, may open again.
   *
   * @param closed the products that the policy has closed. Under {@code neverDecrease} they stay so
   */
  public Optional<double[]> publishing(double[] prices, int[] closed) {
    if (published.length == 0) {
      return Optional.empty();
    }
    var floors = new PublishedPrices(published);
    IntStream.concat(
            IntStream.range(0, prices.length).filter(product -> prices[product] != Control.CLOSED),
            Arrays.stream(closed)
                .filter(product -> scenario.priceRules().neverDecrease())
                .filter(product -> pins.of(scenario.supply().product(product).id()).isEmpty()))
        .forEach(product -> floors.publish(product, prices[product]));
    return Optional.of(floors.toArray()).filter(raised -> !Arrays.equals(raised, published));
  }

  /** Marks up to the next allowed price, and raises what the rules between products tie to it. */
  private void markUp(double[] prices) {
    Supply supply = scenario.supply();
    PriceLimits limits = PriceLimits.inCoins(scenario);
    Set<Integer> affected = Arrays.stream(surging).boxed().collect(Collectors.toSet());
    // A closed product gets a price for now, since the rules may tie two others through it.
    double[] raised =
        Arrays.stream(prices).map(price -> price == Control.CLOSED ? 0 : price).toArray();
    limits.mend(raised);
    for (int product = 0; product < prices.length; product++) {
      if (prices[product] != Control.CLOSED
          && Loads.resourcesOf(supply, product).anyMatch(affected::contains)) {
        limits.raise(raised, product, prices[product] * (1 + markup));
      }
    }
    Arrays.setAll(prices, product -> Math.max(prices[product], raised[product]));
  }
}
