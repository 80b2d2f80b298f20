package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.method.Settings;
import farebox.engine.model.PriceRules;
import farebox.engine.policy.Plan;
import farebox.engine.policy.baseline.FixedPricePolicy;
import farebox.engine.policy.coach.CoachFreedom;
import farebox.engine.policy.coach.CoachPolicy;
import farebox.engine.policy.coach.Repricing;
import java.util.ArrayList;
import java.util.List;

/**
 * For coaches, and for any mixture that no stronger method covers: {@link RepricingPlan}. Where the
 * fluid model only approximates the scenario, a {@link Trial} chooses among variants of it.
 */
final class RepricingStrategy implements Strategy {

  /**
   * With lists of fares a bid price often equals one. Scaling it down breaks the tie for selling.
   */
  private static final double TIE_BREAKING_SCALE = 0.9;

  @Override
  public boolean suits(Problem problem) {
    return true;
  }

  @Override
  public String reason(CompiledScenario scenario) {
    return scenario.supply().trains().isEmpty()
        ? "No exact method covers this mix of demand, prices and rules, so auto prices against the value of each leg's seats and re-prices as sales come in."
        : "Coaches are a decision here, so auto chooses whole coaches, prices for them, re-prices as sales come in and closes only the train that is full.";
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    boolean fixCoaches =
        problem.settings().get(AutoPolicy.FIX_COACHES_AT_START)
            && !scenario.supply().trains().isEmpty();
    RepricingPlan plan = RepricingPlan.solve(problem, fixCoaches);
    var trial = new Trial(problem, plan.work());
    if (!trial.isAffordable()) {
      return breaksTiesUntried(problem) ? plan.scaled(TIE_BREAKING_SCALE) : plan;
    }
    Problem quiet = problem.using(problem.workers(), problem.progress().part(0, 0));
    List<Plan> candidates = new ArrayList<>(List.of(plan, plan.scaled(TIE_BREAKING_SCALE)));
    if (!fixCoaches) {
      Plan unchanging = new FixedPricePolicy().solve(quiet);
      candidates.add(
          new ExplainedPlan(
              unchanging,
              "In a trial, re-pricing gained nothing here, so the prices stay as they open."));
    }
    if (!fixCoaches && !scenario.supply().trains().isEmpty()) {
      Plan flexible =
          new CoachPolicy(Repricing.RESOLVE, CoachFreedom.FLEXIBLE)
              .solve(quiet.with(Settings.DEFAULTS));
      candidates.add(
          new ExplainedPlan(
              flexible,
              "In a trial, leaving the coaches open until departure earned more here, so it does that."));
    }
    return trial.best(candidates);
  }

  /**
   * A rule between products sends lists of fares here, whose top fare must not close on a leg that
   * will fill. At the usual effort, the older rules keep the plans that their stored runs repeat.
   */
  private static boolean breaksTiesUntried(Problem problem) {
    PriceRules rules = problem.scenario().priceRules();
    return Requirement.FARES.isMet(problem.scenario())
        && (rules.noSplitSaving() || (rules.tieProducts() && problem.effort() < 1));
  }
}
