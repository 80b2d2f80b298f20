package farebox.engine.policy.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.ResolvingControl;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** A {@link FareChoice} that is solved again on set days, on the seats and the demand left. */
final class LadderPlan implements Plan {

  static final Setting<List<Double>> RESOLVE_DAYS =
      Setting.numbers(
          "resolveDays",
          "Days to solve again",
          "The days before departure on which the plan is solved again. Leave it empty to solve only once.",
          List.of(5.0, 4.0, 3.0, 2.0, 1.0),
          0,
          Double.POSITIVE_INFINITY);

  private final CompiledScenario scenario;
  private final SalesState solvedFrom;
  private final Checkpoints reviews;
  private final Function<SalesState, FareChoice> solver;
  private final FareChoice first;

  private LadderPlan(Problem problem, DoubleStream days, Function<SalesState, FareChoice> solver) {
    this.scenario = problem.scenario();
    this.solvedFrom = Inventory.snapshot(scenario, problem.sales());
    this.reviews = new Checkpoints(days);
    this.solver = solver;
    this.first = solver.apply(solvedFrom);
  }

  static Plan resolving(Problem problem, Function<SalesState, FareChoice> solver) {
    List<Double> days = problem.settings().get(RESOLVE_DAYS);
    return new LadderPlan(problem, days.stream().mapToDouble(Double::doubleValue), solver);
  }

  static Plan solvedOnce(Problem problem, FareChoice rule) {
    return new LadderPlan(problem, DoubleStream.empty(), sales -> rule);
  }

  @Override
  public Control open(SalesState sales) {
    return new ResolvingControl<>(
        sales, first, solvedFrom.daysLeft(), reviews, (now, last) -> solver.apply(now)) {
      @Override
      public double price(int product) {
        return solution.price(product, sales);
      }
    };
  }

  @Override
  public PlanReport report() {
    return first.describe().openingPrices(this, solvedFrom).build();
  }
}
