package farebox.engine.policy.baseline;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.model.Product;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.solver.fluid.FluidModel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What an operator without revenue management does: today's prices, first come, first served. */
public final class CurrentPricesPolicy extends Policy {

  public static final String ID = "current-prices";

  public CurrentPricesPolicy() {
    super(
        new Description(
            ID,
            "Current prices",
            Family.GENERAL,
            "Holds each product's current price, and sells first come, first served."),
        CurrentPricesPolicy::missingPrice);
  }

  private static Optional<String> missingPrice(CompiledScenario scenario) {
    List<Product> products = scenario.source().network().products();
    if (products.stream().allMatch(product -> product.currentPrice() == null)) {
      return Optional.of("It needs each product's current price, and none here has one.");
    }
    return products.stream()
        .filter(product -> product.currentPrice() == null)
        .filter(product -> product.pricing().lowest() < product.pricing().highest())
        .findFirst()
        .map(
            product ->
                "It needs each product's current price, and \"" + product.id() + "\" has none.");
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    double[] prices =
        scenario.source().network().products().stream()
            .mapToDouble(
                product ->
                    Objects.requireNonNullElse(product.currentPrice(), product.pricing().lowest()))
            .toArray();
    PriceLimits.inCoins(scenario).round(prices);
    return BaselinePlans.constant(new FluidModel(scenario), problem.sales(), prices);
  }
}
