package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.baseline.FixedPricePolicy;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.dp.BestOfferControl;
import farebox.engine.solver.refined.RefinedDecomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * For larger networks with fare lists: a {@link LegValuation}. Its seat values assume that a price
 * can come down again. Where it cannot, a rise should wait until it is surely needed, so a {@link
 * Trial} finds what share of those values to price against.
 */
final class RefinedStrategy implements Strategy {

  /** The first is taken where no trial is affordable. */
  private static final double[] SHARES_OF_VALUE = {0.85, 0.95, 0.7, 0.5};

  @Override
  public boolean suits(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    return Requirement.NO_RULES_BETWEEN_PRODUCTS.isMet(scenario)
        && RefinedDecomposition.isAffordable(scenario);
  }

  @Override
  public String reason(CompiledScenario scenario) {
    return "The network has fare lists and is too large to solve exactly, so auto values the seats of each leg, and of legs in pairs, by dynamic programs refined on simulated sales"
        + (scenario.priceRules().neverDecrease()
            ? ", and raises a price only when it should last."
            : ".");
  }

  @Override
  public Plan solve(Problem problem) {
    LegValuation.Result learnt = LegValuation.solve(problem);
    Problem rest = problem.using(problem.workers(), problem.progress().part(1, 1));
    return problem.scenario().priceRules().neverDecrease()
        ? rising(rest, learnt)
        : ValuedPlan.offers(
            problem,
            learnt.values(),
            learnt.parties(),
            BestOfferControl.Rule.BEST_NOW,
            learnt.bound());
  }

  private static Plan rising(Problem problem, LegValuation.Result learnt) {
    CompiledScenario scenario = problem.scenario();
    var lasting = new LastingOffers(scenario);
    BiFunction<BestOfferControl.Rule, Double, Plan> scaled =
        (rule, share) ->
            ValuedPlan.offers(
                problem, learnt.values().times(share), learnt.parties(), rule, learnt.bound());
    // Rising prices are quoted for every product at every request.
    var trial =
        new Trial(
            problem,
            Trial.OPTIONS_PER_QUOTE
                * scenario.expectedCustomers()
                * scenario.supply().productCount());
    if (!trial.isAffordable()) {
      return scaled.apply(lasting, SHARES_OF_VALUE[0]);
    }
    List<Plan> candidates = new ArrayList<>();
    for (double share : SHARES_OF_VALUE) {
      candidates.add(scaled.apply(lasting, share));
      candidates.add(scaled.apply(BestOfferControl.Rule.BEST_NOW, share));
    }
    candidates.add(
        new ExplainedPlan(
            new FixedPricePolicy().solve(problem),
            "In a trial, raising prices gained nothing here, so they stay as they open."));
    return trial.best(candidates);
  }
}
