package farebox.engine.policy.baseline;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Control;
import farebox.engine.solver.fluid.FluidModel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The usual rule of thumb: a fare steps up as the fullest leg fills, and as departure nears. A
 * product stands on the higher of the two steps. With loads of 0.3 and 0.6 and a step at 2 days, a
 * coach that is 40 % full charges its second fare, and so does an empty one on the last day.
 */
public final class LoadStepsPolicy extends Policy {

  public static final String ID = "load-steps";

  public static final Setting<List<Double>> LOADS =
      Setting.numbers(
          "loads",
          "Loads at which the fare steps up",
          "Shares of the fullest leg's seats. The fare goes up a step for each that is reached; give one twice to skip a fare.",
          List.of(0.2, 0.4, 0.6, 0.8),
          0,
          1);

  public static final Setting<List<Double>> DAYS =
      Setting.numbers(
          "days",
          "Days to go at which the fare steps up",
          "However empty the service is, the fare is at least a step up for each of these that is reached.",
          List.of(7.0, 2.0),
          0,
          Double.POSITIVE_INFINITY);

  public static final Setting<Double> RISE =
      Setting.number(
          "rise",
          "Size of a step without a list of fares",
          "A product with a range starts at its current price, or else its lowest, and rises by this share at each step.",
          0.2,
          0,
          10);

  public LoadStepsPolicy() {
    super(
        new Description(
            ID,
            "Load steps",
            Family.GENERAL,
            "Starts at the lowest fare and steps up as seats fill and as departure nears, as many operators do by rule of thumb.",
            LOADS,
            DAYS,
            RISE),
        LoadStepsPolicy::missingPrice);
  }

  private static Optional<String> missingPrice(CompiledScenario scenario) {
    return scenario.source().network().products().stream()
        .filter(product -> product.pricing() instanceof Pricing.Range && firstPrice(product) == 0)
        .findFirst()
        .map(
            product ->
                "It needs fares, a current price or a lowest price to start from, and \""
                    + product.id()
                    + "\" has none.");
  }

  /** The price from which a product with a range steps up. */
  public static double firstPrice(Product product) {
    return Objects.requireNonNullElse(product.currentPrice(), product.pricing().lowest());
  }

  @Override
  public Plan solve(Problem problem) {
    var model = new FluidModel(problem.scenario());
    var steps = new FareSteps(model, problem.settings());
    Control opening = steps.open(problem.sales());
    double[] prices = new double[problem.scenario().supply().productCount()];
    Arrays.setAll(prices, opening::price);
    return Plan.of(
        steps,
        BaselinePlans.report(model, problem.sales(), prices)
            .note(
                "The rule plans nothing. The figures are for its opening prices, as if they held and seats never ran out.")
            .build());
  }
}
