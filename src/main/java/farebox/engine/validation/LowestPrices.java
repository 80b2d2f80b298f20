package farebox.engine.validation;

import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.text.NumberText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that some prices keep the price rules with every product on sale. Each rule only pushes a
 * price up, so it starts every product at its lowest price and raises it until the rules hold. A
 * product that is pushed past its highest price proves that they cannot.
 */
final class LowestPrices {

  private static final double ROUNDING = 1e-12;

  private final List<Product> products;
  private final PriceRules rules;
  private final Checks checks;
  private final double[] prices;
  private final Map<String, List<Integer>> productsOnLeg = new HashMap<>();
  private final Deque<Integer> raised = new ArrayDeque<>();
  private final Set<Integer> reported = new HashSet<>();

  LowestPrices(Network network, Checks checks) {
    this.products = network.products();
    this.rules = network.priceRules();
    this.checks = checks;
    this.prices = products.stream().mapToDouble(product -> product.pricing().lowest()).toArray();
  }

  void check() {
    if (!rules.longerNotCheaper() && rules.cabinGaps().isEmpty()) {
      return;
    }
    for (int product = 0; product < products.size(); product++) {
      for (String leg : legsOf(product)) {
        productsOnLeg.computeIfAbsent(leg, id -> new ArrayList<>()).add(product);
      }
      raised.add(product);
    }
    while (!raised.isEmpty()) {
      pushUpFrom(raised.remove());
    }
  }

  /** None for an unreserved ticket, which the rules leave out. */
  private List<String> legsOf(int product) {
    return products.get(product).route() instanceof Route.Reserved seat ? seat.legs() : List.of();
  }

  private void pushUpFrom(int cheaper) {
    List<String> legs = legsOf(cheaper);
    if (legs.isEmpty()) {
      return;
    }
    for (int dearer : productsOnLeg.getOrDefault(legs.get(0), List.of())) {
      double least = prices[cheaper] + margin(cheaper, dearer);
      if (prices[dearer] < least * (1 - ROUNDING) && legsOf(dearer).containsAll(legs)) {
        raise(dearer, least, cheaper);
      }
    }
  }

  /** How much more {@code dearer} must cost, should it hold all the legs of {@code cheaper}. */
  private double margin(int cheaper, int dearer) {
    String lower = products.get(cheaper).cabin();
    String higher = products.get(dearer).cabin();
    double margin = rules.longerNotCheaper() && lower.equals(higher) ? 0 : Double.NEGATIVE_INFINITY;
    if (legsOf(cheaper).size() == legsOf(dearer).size()) {
      for (PriceRules.CabinGap gap : rules.cabinGaps()) {
        if (gap.lower().equals(lower) && gap.higher().equals(higher)) {
          margin = Math.max(margin, gap.gap());
        }
      }
    }
    return margin;
  }

  private void raise(int product, double least, int pushedBy) {
    Pricing pricing = products.get(product).pricing();
    double enough = least * (1 - ROUNDING);
    if (pricing.highest() >= enough) {
      prices[product] =
          pricing instanceof Pricing.Fares fares
              ? fares.prices().stream().filter(fare -> fare >= enough).findFirst().orElseThrow()
              : least;
      raised.add(product);
    } else if (reported.add(product)) {
      String cause =
          "No prices keep the price rules: beside %s, this product must cost %s or more, but its"
              + " highest price is %s.";
      checks.fault(
          NetworkChecks.PRODUCTS
              .item(product)
              .field(pricing instanceof Pricing.Fares ? "fares" : "maxPrice"),
          cause.formatted(
              Wording.quoted(products.get(pushedBy).id()),
              NumberText.plain(least),
              NumberText.plain(pricing.highest())),
          "Allow it a higher price, allow the other a lower one, or drop the rule.");
    }
  }
}
