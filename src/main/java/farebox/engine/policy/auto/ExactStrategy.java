package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.dp.ExactProgram;

/** For small networks with fare lists: the {@link ExactProgram}. */
final class ExactStrategy implements Strategy {

  private static final double MAX_SECONDS = 5;

  @Override
  public boolean suits(CompiledScenario scenario) {
    return Requirement.NO_RULES_BETWEEN_PRODUCTS.isMet(scenario)
        && ExactProgram.takesAtMost(MAX_SECONDS, scenario);
  }

  @Override
  public String reason(CompiledScenario scenario) {
    return scenario.priceRules().neverDecrease()
        ? "The network is small and prices may not fall, so auto works out the best markups exactly, for every combination of seats left and fares reached."
        : "The network is small, so auto works out the best fares exactly, for every combination of seats left.";
  }

  @Override
  public Plan solve(Problem problem) {
    return ValuedPlan.exact(problem);
  }
}
