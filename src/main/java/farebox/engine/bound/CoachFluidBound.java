package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolver;

/** Problem P_D of Manchiraju et al., with several periods, lists of fares and a convex penalty. */
public final class CoachFluidBound extends Bound {

  public CoachFluidBound() {
    super(
        new Description(
            "coach-fluid",
            "Fluid bound",
            Family.COACHES,
            "The profit if demand came exactly as expected and coaches could run in fractions."),
        Requirement.COACHES);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return true;
  }

  @Override
  protected Value solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    var solver =
        new FluidSolver(
            new FluidModel(scenario), problem.sales(), CoachRange.free(scenario.supply()));
    return new Value(solver.bound(Accuracy.FINE, problem.progress()), true);
  }
}
