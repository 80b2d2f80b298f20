package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.assortment.ChoiceProgram;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;

/** The value of the {@link ChoiceProgram}. */
public final class ChoiceProgramBound extends Bound {

  private static final int QUICK_MARKETS = 1000;
  private static final double QUICK_EFFORT = 2e7;

  public ChoiceProgramBound() {
    super(
        new Description(
            "cdlp",
            "Choice-based linear program",
            Family.CHOICE,
            "The revenue if every set of products on offer sold exactly what is expected of it."),
        Requirement.FIXED_SEATS,
        Requirement.SOME_LOGIT,
        Requirement.FARES);
  }

  @Override
  protected Value solve(Problem problem) {
    var markets = new FareMarkets(problem.scenario());
    double value = ChoiceProgram.solve(markets, problem.sales(), problem.progress()).value();
    return new Value(value, markets.areExact());
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    var markets = new FareMarkets(scenario);
    double effort = markets.stream().mapToDouble(FareMarket::effort).sum();
    return markets.areExact()
        && markets.count() <= QUICK_MARKETS
        && effort * scenario.horizon().periodCount() <= QUICK_EFFORT;
  }
}
