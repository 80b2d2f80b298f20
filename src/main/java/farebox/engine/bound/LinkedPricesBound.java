package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.network.dual.MarketDual;
import java.util.stream.IntStream;

/** The counterpart of Hohberger's P_REL2: one McCormick bound for each market and period. */
public final class LinkedPricesBound extends Bound {

  private static final int STEPS = 4;

  /** Counted over all periods. */
  private static final long MAX_OPTIONS_UNASKED = 600_000;

  public LinkedPricesBound() {
    super(
        new Description(
            "linked-prices",
            "Linked prices bound",
            Family.NETWORK,
            "The segment prices bound, less what must at least be lost because all segments pay the same price."),
        Requirement.FIXED_SEATS,
        Requirement.LOGIT);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return sharesARange(scenario) && scenario.optionCount() <= MAX_OPTIONS_UNASKED;
  }

  /**
   * Whether several segments consider a product with a range of prices: only then is it tighter.
   */
  static boolean sharesARange(CompiledScenario scenario) {
    Supply supply = scenario.supply();
    return IntStream.range(0, supply.productCount())
        .anyMatch(
            at -> supply.fares(at).length == 0 && scenario.demand().segmentsOf(at).length > 1);
  }

  @Override
  protected Value solve(Problem problem) {
    return new Value(BidPriceDescent.bound(problem, STEPS, MarketDual.QUICK_INTERVALS, 0), true);
  }
}
