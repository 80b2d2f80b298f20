package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.network.dual.MarketDual;

/** The bound for large networks, whose markets have too many products to branch on. */
public final class PriceEnvelopesBound extends Bound {

  private static final int BID_PRICE_STEPS = 12;
  private static final int PLANE_STEPS = 80;

  /** Counted over all periods. */
  private static final long MAX_OPTIONS_UNASKED = 150_000;

  public PriceEnvelopesBound() {
    super(
        new Description(
            "price-envelopes",
            "Price envelopes bound",
            Family.NETWORK,
            "The linked prices bound, tightened by the concave envelope of what each segment earns. It is the tightest on large networks."),
        Requirement.FIXED_SEATS,
        Requirement.LOGIT);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return LinkedPricesBound.sharesARange(scenario)
        && scenario.optionCount() > PriceIntervalsBound.MAX_OPTIONS_UNASKED
        && scenario.optionCount() <= MAX_OPTIONS_UNASKED;
  }

  @Override
  protected Value solve(Problem problem) {
    double bound =
        BidPriceDescent.bound(
            problem,
            BID_PRICE_STEPS,
            MarketDual.QUICK_INTERVALS,
            0,
            (dual, bidPrices, progress) -> dual.envelopeBound(bidPrices, PLANE_STEPS, progress));
    return new Value(bound, true);
  }
}
