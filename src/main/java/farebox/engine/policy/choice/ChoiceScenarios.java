package farebox.engine.policy.choice;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.LogitDemand;
import farebox.engine.policy.Requirement;
import java.util.Optional;

/** The scenarios that this family applies to. */
final class ChoiceScenarios {

  private static final Requirement SOME_CHOOSE =
      new Requirement(
          scenario -> scenario.demand().segments().anyMatch(LogitDemand.class::isInstance),
          "It is for customers who choose among products (logit), and all here have a willingness to pay.");

  private ChoiceScenarios() {}

  static Optional<String> boundObstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(
        scenario, Requirement.FIXED_SEATS, SOME_CHOOSE, Requirement.FARES);
  }

  static Optional<String> policyObstacle(CompiledScenario scenario) {
    return boundObstacle(scenario)
        .or(
            () ->
                Requirement.firstUnmet(
                    scenario, Requirement.NO_RULES_BETWEEN_PRODUCTS, Requirement.PRICES_MAY_FALL));
  }
}
