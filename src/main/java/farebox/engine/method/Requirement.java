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
public record Requirement(Predicate<CompiledScenario> met, String otherwise) {

  public static final Requirement COACHES =
      new Requirement(
          scenario -> !scenario.supply().trains().isEmpty(),
          "It chooses coaches, and every service here has fixed seats.");

  public static final Requirement FIXED_SEATS =
      new Requirement(
          scenario -> scenario.supply().trains().isEmpty(),
          "It needs fixed seats, and some trains here have coaches to choose.");

  public static final Requirement LOGIT =
      new Requirement(
          scenario -> scenario.demand().segments().allMatch(LogitDemand.class::isInstance),
          "It needs customers who choose among products (logit), and some here have a willingness to pay.");

  public static final Requirement SOME_LOGIT =
      new Requirement(
          scenario -> scenario.demand().segments().anyMatch(LogitDemand.class::isInstance),
          "It is for customers who choose among products (logit), and all here have a willingness to pay.");

  public static final Requirement WILLINGNESS =
      new Requirement(
          scenario -> scenario.demand().segments().allMatch(WillingnessDemand.class::isInstance),
          "It needs customers with a willingness to pay, and some here choose among products (logit).");

  public static final Requirement FARES =
      new Requirement(
          scenario -> everyProduct(scenario, product -> product.pricing() instanceof Pricing.Fares),
          "It needs a list of fares for every product, and some here may take any price.");

  public static final Requirement NO_RULES_BETWEEN_PRODUCTS =
      new Requirement(
          scenario ->
              !scenario.priceRules().longerNotCheaper()
                  && scenario.priceRules().cabinGaps().isEmpty(),
          "It prices each journey on its own, so it cannot keep the price rules between products.");

  public static final Requirement PRICES_MAY_FALL =
      new Requirement(
          scenario -> !scenario.priceRules().neverDecrease(),
          "It may lower a price, and here prices must never decrease.");

  /** The sentence of the first requirement that a scenario does not meet. */
  public static Optional<String> firstUnmet(
      CompiledScenario scenario, Requirement... requirements) {
    return Arrays.stream(requirements)
        .filter(requirement -> !requirement.met().test(scenario))
        .map(Requirement::otherwise)
        .findFirst();
  }

  private static boolean everyProduct(CompiledScenario scenario, Predicate<Product> test) {
    return scenario.source().network().products().stream().allMatch(test);
  }
}
