package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.Pricing;
import farebox.engine.policy.Plan;
import farebox.engine.policy.network.NetworkPolicy;
import farebox.engine.sales.Checkpoints;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For fixed seats, logit demand and ranges of prices: network pricing, solved again within periods
 * too. It closes nothing, so where a {@link Trial} is affordable it meets a plan that does.
 */
final class NetworkStrategy implements Strategy {

  private static final int MAX_REVIEWS = 24;
  private static final int MIN_REVIEWS = 3;

  /** The options, over all periods, that one horizon's extra reviews may solve for. */
  private static final double BUDGET = 1e6;

  /** About how many times a review prices each option. */
  private static final int PASSES = 10;

  @Override
  public boolean suits(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    return NetworkPolicy.ROUNDED_TO_CENT.obstacle(scenario).isEmpty()
        && scenario.source().network().products().stream()
            .allMatch(product -> product.pricing() instanceof Pricing.Range);
  }

  @Override
  public String reason(CompiledScenario scenario) {
    return "Customers choose among journeys whose prices are free, so auto prices the whole network together and solves again as sales come in, most often near departure.";
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    long options = scenario.optionCount();
    int reviews = (int) Math.max(MIN_REVIEWS, Math.min(MAX_REVIEWS, BUDGET / options));
    Checkpoints extra =
        Checkpoints.byCustomersLeft(
            scenario,
            IntStream.rangeClosed(1, reviews).mapToDouble(at -> Math.pow(at / (reviews + 1.0), 2)));
    Plan plan =
        NetworkPolicy.ROUNDED_TO_CENT.solve(
            problem, Checkpoints.periodStarts(scenario.horizon()).and(extra));
    double quotes = scenario.expectedCustomers() * scenario.demand().maxOptions();
    var trial = new Trial(problem, quotes + (double) PASSES * reviews * options);
    if (!trial.isAffordable()) {
      return plan;
    }
    Plan closing =
        new ExplainedPlan(
            RepricingPlan.solve(problem, false),
            "In a trial, pricing against the value of each leg's seats earned more, so auto does that instead.");
    return trial.best(List.of(plan, closing));
  }
}
