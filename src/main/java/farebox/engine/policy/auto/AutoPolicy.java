package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.policy.Caveat;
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

  private static final double USUAL_SECONDS = 5;

  public static final Setting<Double> EFFORT =
      Setting.number(
          "effort",
          "Seconds to solve",
          "About how long a solve may take on one core. The work is counted and not timed, so every machine gives the same plan.",
          USUAL_SECONDS,
          0.001,
          600);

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
            FIX_COACHES_AT_START,
            EFFORT));
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    Problem sized = problem.withEffort(problem.settings().get(EFFORT) / USUAL_SECONDS);
    return LearningPlan.ifUnsure(NetPlan.around(sized, AutoPolicy::strongestPlan), scenario);
  }

  private static Plan strongestPlan(Problem problem) {
    Strategy strategy = strategyFor(problem);
    return new ExplainedPlan(strategy.solve(problem), strategy.reason(problem.scenario()));
  }

  @Override
  public List<Caveat> caveats(CompiledScenario scenario) {
    return scenario.supply().trains().isEmpty()
        ? List.of()
        : List.of(Caveat.CANCELLATIONS, Caveat.NO_SHOWS);
  }

  /**
   * Whether it would solve a scenario by dynamic programs. Their {@link Plan#seatValues()} hold in
   * any state with no more seats or time than the one that they were solved from.
   */
  public static boolean valuesSeats(CompiledScenario scenario) {
    return new RefinedStrategy().suits(Problem.fromStart(scenario));
  }

  static Strategy strategyFor(Problem problem) {
    return STRATEGIES.stream()
        .filter(strategy -> strategy.suits(problem))
        .findFirst()
        .orElseThrow();
  }
}
