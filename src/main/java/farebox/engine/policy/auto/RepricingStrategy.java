package farebox.engine.policy.auto;

import farebox.engine.index.IndexedScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Problem;
import farebox.engine.policy.baseline.FixedPricePolicy;
import java.util.ArrayList;
import java.util.List;

/**
 * For coaches, and for any mixture that no stronger method covers: {@link RepricingPlan}. Where the
 * fluid model only approximates the scenario, a {@link Pilot} chooses among variants of it.
 */
final class RepricingStrategy implements Strategy {

  /** Where fares jump, a bid price ties with one, and a little less settles the tie for selling. */
  private static final double SHADED = 0.9;

  @Override
  public boolean suits(IndexedScenario scenario) {
    return true;
  }

  @Override
  public String reason(IndexedScenario scenario) {
    return scenario.supply().trains().isEmpty()
        ? "No exact method covers this mix of demand, prices and rules, so auto prices against the value of each leg's seats and re-prices as sales come in."
        : "Coaches are a decision here, so auto chooses whole coaches, prices for them, re-prices as sales come in and closes only the train that is full.";
  }

  @Override
  public Plan solve(Problem problem) {
    IndexedScenario scenario = problem.scenario();
    boolean fixCoaches =
        problem.settings().get(AutoPolicy.FIX_COACHES_AT_START)
            && !scenario.supply().trains().isEmpty();
    RepricingPlan plan = RepricingPlan.solve(problem, fixCoaches);
    var pilot = new Pilot(problem, plan.work());
    if (!pilot.isAffordable()) {
      return plan;
    }
    List<Plan> candidates = new ArrayList<>(List.of(plan, plan.shaded(SHADED)));
    if (!fixCoaches) {
      Plan unchanging =
          new FixedPricePolicy()
              .solve(problem.using(problem.workers(), problem.progress().part(0, 0)));
      candidates.add(
          new ExplainedPlan(
              unchanging,
              "In a trial, re-pricing gained nothing here, so the prices stay as they open."));
    }
    return pilot.best(candidates);
  }
}
