package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import java.util.List;

/** Applies to every scenario: it takes the first of its strategies that suits, and says why. */
public final class AutoPolicy extends Policy {

  public static final String ID = "auto";

  static final Setting<Boolean> FIX_COACHES_AT_START =
      Setting.flag(
          "fixCoachesAtStart",
          "Fix the coaches when sales open",
          "Runs the coaches that were chosen when sales opened, whatever is sold. Otherwise they are settled at departure.",
          false);

  /** Strongest first. The last suits every scenario. */
  private static final List<Strategy> STRATEGIES =
      List.of(
          new ExactStrategy(),
          new RefinedStrategy(),
          new NetworkStrategy(),
          new RepricingStrategy());

  public AutoPolicy() {
    super(
        new Description(
            ID,
            "Auto",
            Family.GENERAL,
            "Picks the strongest method for this scenario, and says which and why.",
            FIX_COACHES_AT_START));
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    Strategy strategy = strategyFor(scenario);
    return new ExplainedPlan(strategy.solve(problem), strategy.reason(scenario));
  }

  static Strategy strategyFor(CompiledScenario scenario) {
    return STRATEGIES.stream()
        .filter(strategy -> strategy.suits(scenario))
        .findFirst()
        .orElseThrow();
  }
}
