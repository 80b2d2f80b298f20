package farebox.engine.run;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import java.util.List;

/**
 * A policy of a run with its plan, and the time that solving took.
 *
 * @param warnings what the policy planned without
 */
public record SolvedPolicy(
    PolicyChoice choice, Plan plan, double solveSeconds, List<String> warnings) {

  /**
   * Solves a policy for the whole horizon.
   *
   * @throws InvalidInputException if the policy does not exist, does not apply or is wrongly set
   */
  public static SolvedPolicy solve(
      CompiledScenario scenario, PolicyChoice choice, Workers workers, Progress progress) {
    Policy policy = Catalogue.requirePolicy(choice.id(), choice.settings(), scenario, "policy");
    var watch = new Stopwatch();
    Plan plan =
        policy.solve(Problem.fromStart(scenario).with(choice.settings()).using(workers, progress));
    return new SolvedPolicy(choice, plan, watch.seconds(), policy.warnings(scenario));
  }

  public PlanReport report() {
    return plan.report().warningOf(warnings);
  }
}
