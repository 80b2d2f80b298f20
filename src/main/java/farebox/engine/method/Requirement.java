package farebox.engine.method;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Something that a method needs of a scenario, and the sentence to say where it is missing. */
@FunctionalInterface
public interface Requirement {

  Requirement COACHES =
      of(
          scenario -> !scenario.supply().trains().isEmpty(),
          "It chooses coaches, and every service here has fixed seats.");

  Requirement FIXED_SEATS =
      of(
          scenario -> scenario.supply().trains().isEmpty(),
          "It needs fixed seats, and some trains here have coaches to choose.");

  Requirement LOGIT =
      of(
          scenario -> scenario.demand().segments().allMatch(LogitDemand.class::isInstance),
          "It needs customers who choose among products (logit), and some here have a willingness to pay.");

  Requirement SOME_LOGIT =
      of(
          scenario -> scenario.demand().segments().anyMatch(LogitDemand.class::isInstance),
          "It is for customers who choose among products (logit), and all here have a willingness to pay.");

  Requirement WILLINGNESS =
      of(
          scenario -> scenario.demand().segments().allMatch(WillingnessDemand.class::isInstance),
          "It needs customers with a willingness to pay, and some here choose among products (logit).");

  Requirement FARES =
      of(
          scenario -> everyProduct(scenario, product -> product.pricing() instanceof Pricing.Fares),
          "It needs a list of fares for every product, and some here may take any price.");

  Requirement NO_RULES_BETWEEN_PRODUCTS =
      of(
          scenario -> !scenario.priceRules().tieProducts(),
          "It prices each journey on its own, so it cannot keep the price rules between products.");

  Requirement PRICES_MAY_FALL =
      of(
          scenario -> !scenario.priceRules().neverDecrease(),
          "It may lower a price, and here prices must never decrease.");

  Requirement POSTED_PRICES =
      of(
          scenario -> scenario.demand().earnsPostedPrices(),
          "It takes every sale to earn its posted price, and here there are discounts, refunds or costs.");

  /** Why a scenario does not meet it; empty if it does. */
  Optional<String> unmet(CompiledScenario scenario);

  default boolean isMet(CompiledScenario scenario) {
    return unmet(scenario).isEmpty();
  }

  static Requirement of(Predicate<CompiledScenario> met, String otherwise) {
    return scenario -> met.test(scenario) ? Optional.empty() : Optional.of(otherwise);
  }

  /** The sentence of the first requirement that a scenario does not meet. */
  static Optional<String> firstUnmet(CompiledScenario scenario, Requirement... requirements) {
    return Arrays.stream(requirements)
        .flatMap(requirement -> requirement.unmet(scenario).stream())
        .findFirst();
  }

  private static boolean everyProduct(CompiledScenario scenario, Predicate<Product> test) {
    return scenario.source().network().products().stream().allMatch(test);
  }
}
