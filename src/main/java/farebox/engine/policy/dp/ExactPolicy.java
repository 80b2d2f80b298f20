package farebox.engine.policy.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Description;
import farebox.engine.policy.Family;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.Problem;
import farebox.engine.policy.Requirement;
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
    return new ExactProgram(problem).solve();
  }
}
