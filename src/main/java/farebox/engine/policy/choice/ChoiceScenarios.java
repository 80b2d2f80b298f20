package farebox.engine.policy.choice;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Requirement;
import java.util.Optional;

/** The scenarios that this paper's policies apply to. */
final class ChoiceScenarios {
  private ChoiceScenarios() {}

  static Optional<String> policyObstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(
        scenario,
        Requirement.FIXED_SEATS,
        Requirement.SOME_LOGIT,
        Requirement.FARES,
        Requirement.NO_RULES_BETWEEN_PRODUCTS,
        Requirement.PRICES_MAY_FALL);
  }
}
