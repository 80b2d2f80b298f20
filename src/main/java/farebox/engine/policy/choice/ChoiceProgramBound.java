package farebox.engine.policy.choice;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Bound;
import farebox.engine.policy.Description;
import farebox.engine.policy.Family;
import farebox.engine.policy.Problem;
import farebox.engine.policy.offer.ChoiceProgram;
import farebox.engine.policy.offer.Market;
import farebox.engine.policy.offer.Markets;
import java.util.Optional;

/** The value of the {@link ChoiceProgram}. */
public final class ChoiceProgramBound implements Bound {

  private static final int QUICK_MARKETS = 1000;
  private static final double QUICK_EFFORT = 2e7;

  @Override
  public Description description() {
    return new Description(
        "cdlp",
        "Choice-based linear program",
        Family.CHOICE,
        "The revenue if every set of products on offer sold exactly what is expected of it.");
  }

  @Override
  public Optional<String> obstacle(CompiledScenario scenario) {
    return ChoiceScenarios.boundObstacle(scenario);
  }

  @Override
  public Value compute(Problem problem) {
    var markets = new Markets(problem.scenario());
    double value = ChoiceProgram.solve(markets, problem.sales(), problem.progress()).value();
    return new Value(value, markets.areExact());
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    var markets = new Markets(scenario);
    double effort = markets.stream().mapToDouble(Market::effort).sum();
    return markets.areExact()
        && markets.count() <= QUICK_MARKETS
        && effort * scenario.horizon().periodCount() <= QUICK_EFFORT;
  }
}
