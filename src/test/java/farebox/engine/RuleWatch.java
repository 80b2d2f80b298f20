package farebox.engine;

import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at every price that a customer could be shown in one replication, and fails on any that
 * breaks a limit or a rule. It reads the rules from the scenario itself, not from the engine's
 * pairs.
 */
public final class RuleWatch implements Observer {

  private static final double ROUNDING = 1e-9;

  private final List<Product> products;
  private final PriceRules rules;
  private final double[] highestSoFar;

  public RuleWatch(Scenario scenario) {
    products = scenario.network().products();
    rules = scenario.network().priceRules();
    highestSoFar = new double[products.size()];
  }

  @Override
  public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
    double[] prices =
        IntStream.range(0, products.size())
            .mapToDouble(product -> desk.price(product, 1))
            .toArray();
    int[] onSale =
        IntStream.range(0, prices.length)
            .filter(product -> prices[product] != Control.CLOSED)
            .toArray();
    for (int product : onSale) {
      require(
          isAllowed(products.get(product).pricing(), prices[product]),
          "its own limits",
          product,
          prices);
      require(
          !rules.neverDecrease() || prices[product] >= highestSoFar[product],
          "neverDecrease",
          product,
          prices);
      highestSoFar[product] = Math.max(highestSoFar[product], prices[product]);
      require(
          !rules.noSplitSaving()
              || prices[product] * (1 - ROUNDING) <= cheapestSplit(product, prices, onSale),
          "noSplitSaving",
          product,
          prices);
      for (int other : onSale) {
        double gap = leastGap(products.get(product), products.get(other));
        require(
            prices[other] >= prices[product] * (1 - ROUNDING) + gap,
            "a rule between products",
            product,
            prices);
      }
    }
  }

  private double cheapestSplit(int through, double[] prices, int[] onSale) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int first : onSale) {
      for (int second : onSale) {
        if (products.get(through).route() instanceof Route.Reserved whole
            && products.get(first).route() instanceof Route.Reserved before
            && products.get(second).route() instanceof Route.Reserved after
            && IntStream.of(first, second)
                .allMatch(part -> products.get(part).cabin().equals(products.get(through).cabin()))
            && Stream.concat(before.legs().stream(), after.legs().stream())
                .toList()
                .equals(whole.legs())) {
          cheapest = Math.min(cheapest, prices[first] + prices[second]);
        }
      }
    }
    return cheapest;
  }

  private void require(boolean kept, String what, int product, double[] prices) {
    if (!kept) {
      throw new AssertionError(
          products.get(product).id() + " breaks " + what + " in " + Arrays.toString(prices));
    }
  }

  private static boolean isAllowed(Pricing pricing, double price) {
    return pricing instanceof Pricing.Fares fares
        ? fares.prices().contains(price)
        : price >= pricing.lowest() && price <= pricing.highest();
  }

  private double leastGap(Product cheaper, Product dearer) {
    double least = Double.NEGATIVE_INFINITY;
    if (cheaper.route() instanceof Route.Reserved shorter
        && dearer.route() instanceof Route.Reserved longer) {
      if (rules.longerNotCheaper()
          && cheaper.cabin().equals(dearer.cabin())
          && longer.legs().containsAll(shorter.legs())) {
        least = 0;
      }
      for (PriceRules.CabinGap gap : rules.cabinGaps()) {
        if (shorter.equals(longer)
            && gap.lower().equals(cheaper.cabin())
            && gap.higher().equals(dearer.cabin())) {
          least = Math.max(least, gap.gap());
        }
      }
    }
    return least;
  }
}
