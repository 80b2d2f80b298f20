package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.dp.BestOfferControl;
import farebox.engine.solver.dp.ExactProgram;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.ValuationByLevel;

/**
 * For small networks with fare lists: the {@link ExactProgram}. Its program for markups cannot
 * follow a level that changes, so it leaves that case to the next strategy.
 */
final class ExactStrategy implements Strategy {

  private static final double MAX_SECONDS = 5;

  @Override
  public boolean suits(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    return Requirement.NO_RULES_BETWEEN_PRODUCTS.isMet(scenario)
        && (scenario.levelSpread() == 0 || !scenario.priceRules().neverDecrease())
        && ExactProgram.takesAtMost(MAX_SECONDS * problem.effort(), problem);
  }

  @Override
  public String reason(CompiledScenario scenario) {
    return scenario.priceRules().neverDecrease()
        ? "The network is small and prices may not fall, so auto works out the best markups exactly, for every combination of seats left and fares reached."
        : "The network is small, so auto works out the best fares exactly, for every combination of seats left.";
  }

  @Override
  public Plan solve(Problem problem) {
    if (problem.scenario().levelSpread() == 0) {
      return ValuedPlan.exact(problem);
    }
    ExactProgram.Solution mean = new ExactProgram(problem).solve();
    return ValuedPlan.offers(
        problem,
        ValuationByLevel.around(
            mean.valuation(), problem, other -> new ExactProgram(other).solve().valuation()),
        Parties.asForecast(problem.scenario().demand()),
        BestOfferControl.Rule.BEST_NOW,
        mean.value());
  }
}
