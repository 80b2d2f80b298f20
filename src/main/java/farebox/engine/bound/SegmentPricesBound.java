package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.format.document.Value;
import java.util.List;

/**
 * Hohberger's P_REL1 (section 3.2.3.1), for every kind of demand and pricing. Unlike his, it lets a
 * segment's product close, so it bounds controls that close products too.
 */
public final class SegmentPricesBound extends Bound {

  /** Counted over all periods. Beyond it, the last digits of the bound would take many seconds. */
  private static final long MAX_OPTIONS_SOLVED_FINELY = 20_000;

  private static final Accuracy FOR_LARGE_NETWORKS = new Accuracy(0.01, 1e-7, 0.5, 1e-6);

  public SegmentPricesBound() {
    super(
        new Description(
            "segment-prices",
            "Segment prices bound",
            Family.NETWORK,
            "The revenue if demand came exactly as expected and every segment could be given prices of its own."),
        Requirement.FIXED_SEATS);
  }

  /** On a large network it is left to {@code linked-prices}, which begins by working it out. */
  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    var linked = new LinkedPricesBound();
    return scenario.optionCount() <= MAX_OPTIONS_SOLVED_FINELY
        || linked.obstacle(scenario).isPresent()
        || !linked.suitsComparison(scenario);
  }

  @Override
  protected Value solve(Problem problem) {
    SalesState seated = Denials.withinTheSeats(problem.scenario(), problem.sales());
    return new Value(relax(problem.startingFrom(seated)).bound(), true);
  }

  static FluidSolution relax(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    Accuracy accuracy =
        scenario.optionCount() <= MAX_OPTIONS_SOLVED_FINELY ? Accuracy.FINE : FOR_LARGE_NETWORKS;
    return new FluidSolver(new FluidModel(scenario), problem.sales(), List.of())
        .estimate(accuracy, problem.progress());
  }
}
