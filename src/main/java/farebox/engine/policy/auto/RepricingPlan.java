package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.PostedPrices;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whole coaches, and prices against the bid prices of the fluid model for those coaches. Its
 * control solves again many times, most often near departure, where a sale changes most.
 *
 * @param reviews the times of the re-solves
 * @param bidPriceScale the share of the bid prices that prices are set against
 */
record RepricingPlan(
    PostedPrices common,
    SalesState solvedFrom,
    WholeCoaches start,
    Checkpoints reviews,
    int reviewCount,
    boolean fixCoaches,
    double bidPriceScale)
    implements Plan {

  private static final int MAX_REVIEWS = 60;
  private static final int MIN_REVIEWS = 4;

  /**
   * How much is re-solved in one horizon, and in choosing the first coaches: options times solves.
   */
  private static final double REVIEW_BUDGET = 6e3;

  private static final double COACH_BUDGET = 5e5;

  /** The customers left at the reviews fall as this power of the reviews left. */
  private static final double SPACING_EXPONENT = 2.5;

  /** About how often a re-solve prices each option. */
  private static final int EVALUATIONS = 25;

  static RepricingPlan solve(Problem problem, boolean fixCoaches) {
    CompiledScenario scenario = problem.scenario();
    var model = new FluidModel(scenario);
    SalesState from = Inventory.snapshot(scenario, problem.sales());
    WholeCoaches start =
        WholeCoaches.rounded(model, from, problem.progress().part(0, 0))
            .improved(model, from, (int) (problem.effort() * COACH_BUDGET / size(scenario)), true);
    int parts = (int) Math.max(MIN_REVIEWS, Math.min(MAX_REVIEWS, REVIEW_BUDGET / size(scenario)));
    double oneCustomer = 1 / scenario.expectedCustomers();
    DoubleStream sharesLeft =
        IntStream.range(1, parts)
            .mapToDouble(part -> Math.pow(part / (double) parts, SPACING_EXPONENT))
            .filter(share -> share > oneCustomer / 2);
    return new RepricingPlan(
        new PostedPrices(model),
        from,
        start,
        Checkpoints.byCustomersLeft(scenario, sharesLeft),
        parts,
        fixCoaches,
        1);
  }

  /** The options of all segments in all periods. */
  private static double size(CompiledScenario scenario) {
    return scenario.horizon().periodCount()
        * (1.0 + scenario.demand().segments().mapToInt(segment -> segment.products().length).sum());
  }

  /** About how many options one replication prices. */
  double work() {
    CompiledScenario scenario = scenario();
    return EVALUATIONS * reviewCount * size(scenario)
        + scenario.expectedCustomers() * scenario.demand().maxOptions();
  }

  RepricingPlan scaled(double share) {
    return new RepricingPlan(common, solvedFrom, start, reviews, reviewCount, fixCoaches, share);
  }

  CompiledScenario scenario() {
    return common.model().scenario();
  }

  @Override
  public Control open(SalesState sales) {
    return new RepricingControl(this, sales);
  }

  @Override
  public PlanReport report() {
    return PlanReport.builder(scenario(), start.solution().bound())
        .openingPrices(this, solvedFrom)
        .bidPrices(resource -> bidPriceScale * start.solution().bidPrices()[resource])
        .coaches(start.formations())
        .build();
  }
}
