package farebox.engine.policy.baseline;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.PostedPrices;

/** No control: constant prices that ignore capacity, sold first come, first served. */
public final class FixedPricePolicy extends Policy {

  public FixedPricePolicy() {
    super(
        new Description(
            "fixed-price",
            "Fixed pricing",
            Family.GENERAL,
            "Holds the constant prices that would be best if seats never ran out, and sells first come, first served."));
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    var model = new FluidModel(scenario);
    double[] prices = new PostedPrices(model).ignoringCapacity(problem.sales(), problem.progress());
    return BaselinePlans.constant(model, problem.sales(), prices);
  }
}
