package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.LegPrograms;

/** The bound of the {@link Decomposition}. */
public final class DecompositionBound extends Bound {

  private static final double QUICK_NANOS = 2e9;

  /** Beyond this the linear program that gives the bid prices takes more than seconds. */
  private static final int QUICK_PRODUCTS = 1500;

  public DecompositionBound() {
    super(
        new Description(
            "dpd",
            "Decomposition bound",
            Family.LADDERS,
            "Follows the seats of one leg exactly and prices all others at the linear program's duals; the leg that gives least counts."),
        LegPrograms::obstacle);
  }

  @Override
  protected Value solve(Problem problem) {
    Decomposition solved = Decomposition.solve(problem);
    return Value.atMeanLevel(solved.bound(), solved.markets().areExact(), problem);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return scenario.levelSpread() == 0
        && scenario.supply().productCount() <= QUICK_PRODUCTS
        && new FareMarkets(scenario).areExact()
        && LegPrograms.fromStart(scenario).work(1, 1) <= QUICK_NANOS;
  }
}
