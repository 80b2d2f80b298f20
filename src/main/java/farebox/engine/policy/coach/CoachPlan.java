package farebox.engine.policy.coach;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.solver.fluid.PostedPrices;
import farebox.engine.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link CoachPolicy} solved. */
final class CoachPlan implements Plan {

  private final CompiledScenario scenario;
  private final PostedPrices common;
  private final FluidTarget target;
  private final List<CoachRange> ranges;
  private final Checkpoints resolves;
  private final double coachDecisionDays;
  private final RateCorrection.@Nullable Targets rates;
  private final double solvedAt;

  CoachPlan(Repricing repricing, CoachFreedom freedom, Problem problem) {
    scenario = problem.scenario();
    solvedAt = problem.sales().daysLeft();
    common = new PostedPrices(new FluidModel(scenario));
    List<CoachRange> free = CoachRange.free(scenario.supply());
    FluidSolution solution =
        new FluidSolver(common.model(), problem.sales(), free)
            .solve(Accuracy.FINE, problem.progress());
    target = FluidTarget.of(common, solution, problem.sales());
    ranges =
        IntStream.range(0, free.size())
            .mapToObj(train -> freedom.narrow(free.get(train), target.formations().get(train)))
            .toList();
    int parts =
        repricing == Repricing.RESOLVE ? problem.settings().get(CoachPolicy.RESOLVES) + 1 : 1;
    resolves =
        Checkpoints.byCustomersLeft(
            scenario, IntStream.range(1, parts).mapToDouble(part -> part / (double) parts));
    coachDecisionDays = problem.settings().get(CoachPolicy.COACH_DECISION_DAYS);
    rates =
        repricing == Repricing.DYNAMIC
            ? new RateCorrection.Targets(
                common.model(),
                solution,
                problem.sales(),
                problem.settings().get(CoachPolicy.CORRECTION_BAND))
            : null;
  }

  @Override
  public Control open(SalesState sales) {
    return new CoachControl(this, sales, rates == null ? null : new RateCorrection(rates, sales));
  }

  CompiledScenario scenario() {
    return scenario;
  }

  FluidModel model() {
    return common.model();
  }

  /** The optimum that a control starts from. One that opens after a re-solve was due catches up. */
  FluidTarget target(SalesState sales) {
    return resolves.after(solvedAt) >= sales.daysLeft() ? resolve(sales, ranges, target) : target;
  }

  /** The formations that each train may depart with. */
  List<CoachRange> ranges() {
    return ranges;
  }

  Checkpoints resolves() {
    return resolves;
  }

  double coachDecisionDays() {
    return coachDecisionDays;
  }

  FluidTarget resolve(SalesState sales, List<CoachRange> allowed, FluidTarget last) {
    FluidSolution solution =
        new FluidSolver(model(), sales, allowed)
            .startingAt(last.solution())
            .solve(Accuracy.FINE, Progress.NONE);
    return FluidTarget.of(common, solution, sales);
  }

  @Override
  public PlanReport report() {
    FluidSolution solution = target.solution();
    return PlanReport.builder(scenario, solution.bound())
        .schedule(target.prices(), scenario.horizon().periodAt(solvedAt))
        .bidPrices(resource -> solution.bidPrices()[resource])
        .coaches(target.formations())
        .build();
  }
}
