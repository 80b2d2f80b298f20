package farebox.engine.validation;

import farebox.engine.model.Cabin;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.pricing.Splits;
import farebox.engine.text.NumberText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks that the cabin gaps name real cabins, and that some prices keep all the price rules. */
final class PriceRuleChecks {

  private static final FieldPath GAPS =
      NetworkChecks.NETWORK.field("priceRules").field("cabinGaps");

  private PriceRuleChecks() {}

  /** Returns whether the gaps are sound. */
  static boolean check(Network network, Checks checks) {
    List<PriceRules.CabinGap> gaps = network.priceRules().cabinGaps();
    if (gaps.isEmpty()) {
      return true;
    }
    if (!checks.size(GAPS, gaps, "cabin gap", Limits.CABIN_GAPS)) {
      return false;
    }
    int faultsBefore = checks.faultCount();
    Set<String> cabins = network.legs().isEmpty() ? Set.of() : cabinsOf(network);
    for (int i = 0; i < gaps.size(); i++) {
      PriceRules.CabinGap gap = gaps.get(i);
      checkCabin(GAPS.item(i).field("lower"), gap.lower(), cabins, checks);
      checkCabin(GAPS.item(i).field("higher"), gap.higher(), cabins, checks);
      if (checks.notNegative(GAPS.item(i).field("gap"), gap.gap())
          && gap.gap() > 0
          && atOrAbove(gap.higher(), gaps).contains(gap.lower())) {
        checks.fault(
            GAPS.item(i),
            "The gaps run in a circle: cabin %s would have to cost more than itself."
                .formatted(Wording.quoted(gap.lower())),
            "Remove a gap, or swap its lower and higher cabin.");
      }
    }
    return checks.faultCount() == faultsBefore;
  }

  /** Reports each product that the rules would push past its highest price. */
  static void checkFeasible(Network network, Checks checks) {
    var order = new PriceOrder(network);
    double[] lowest = order.withoutSplits().lowestPrices();
    int faultsBefore = checks.faultCount();
    for (int product = 0; product < lowest.length; product++) {
      Pricing pricing = network.products().get(product).pricing();
      FieldPath at = NetworkChecks.PRODUCTS.item(product);
      Arrays.stream(order.below(product))
          .mapToObj(order::pair)
          .filter(pair -> Pricing.exceeds(lowest[pair.cheaper()] + pair.gap(), pricing.highest()))
          .findFirst()
          .ifPresent(
              pair ->
                  checks.fault(
                      at.field(pricing instanceof Pricing.Fares ? "fares" : "maxPrice"),
                      "No prices keep the price rules: beside %s, this product must cost %s or more, but its highest price is %s."
                          .formatted(
                              Wording.quoted(network.products().get(pair.cheaper()).id()),
                              NumberText.plain(lowest[pair.cheaper()] + pair.gap()),
                              NumberText.plain(pricing.highest())),
                      "Allow it a higher price, allow the other a lower one, or drop the rule."));
    }
    if (checks.faultCount() == faultsBefore) {
      checkSplits(network.products(), order, lowest, checks);
    }
  }

  private static void checkSplits(
      List<Product> products, PriceOrder order, double[] lowest, Checks checks) {
    for (Splits.Split split : order.splits().all()) {
      double most = order.highestPrice(split.first()) + order.highestPrice(split.second());
      if (Pricing.exceeds(lowest[split.through()], most)) {
        boolean listed = products.get(split.through()).pricing() instanceof Pricing.Fares;
        checks.fault(
            NetworkChecks.PRODUCTS.item(split.through()).field(listed ? "fares" : "minPrice"),
            "No prices keep the price rules: this product costs %s or more, but %s and %s together cost at most %s."
                .formatted(
                    NumberText.plain(lowest[split.through()]),
                    Wording.quoted(products.get(split.first()).id()),
                    Wording.quoted(products.get(split.second()).id()),
                    NumberText.plain(most)),
            "Allow it a lower price, allow them higher ones, or drop noSplitSaving.");
      }
    }
  }

  private static Set<String> cabinsOf(Network network) {
    Set<String> cabins = new LinkedHashSet<>();
    network.legs().forEach(leg -> leg.cabins().forEach(cabin -> cabins.add(cabin.name())));
    if (network.services().stream().anyMatch(service -> service.coaches() != null)) {
      cabins.add(Cabin.STANDARD);
    }
    return cabins;
  }

  private static void checkCabin(FieldPath at, String cabin, Set<String> cabins, Checks checks) {
    if (!cabins.isEmpty() && !cabins.contains(cabin)) {
      String cause = "No leg has a cabin " + Wording.quoted(cabin) + ".";
      checks.fault(at, cause, Spelling.remedy(cabin, cabins));
    }
  }

  /** The cabin, and those that a chain of gaps puts above it. */
  private static Set<String> atOrAbove(String cabin, List<PriceRules.CabinGap> gaps) {
    Set<String> reached = new HashSet<>(Set.of(cabin));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (PriceRules.CabinGap gap : gaps) {
        grew |= reached.contains(gap.lower()) && reached.add(gap.higher());
      }
    }
    return reached;
  }
}
