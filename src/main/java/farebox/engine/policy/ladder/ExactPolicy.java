package farebox.engine.policy.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.dp.ExactProgram;
import java.util.Optional;

/** Sells as the {@link ExactProgram} says. */
public final class ExactPolicy implements Policy {

  @Override
  public Description description() {
    return new Description(
        "exact-dp",
        "Exact dynamic program",
        Family.LADDERS,
        "Works out the best fares for every combination of seats left at every moment, which only a small network allows.");
  }

  @Override
  public Optional<String> obstacle(CompiledScenario scenario) {
    return ExactProgram.obstacle(scenario)
        .or(() -> Requirement.firstUnmet(scenario, Requirement.NO_RULES_BETWEEN_PRODUCTS));
  }

  @Override
  public Plan solve(Problem problem) {
    return ValuedPlan.exact(problem);
  }
}
