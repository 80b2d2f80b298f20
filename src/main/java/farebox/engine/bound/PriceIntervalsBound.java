package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.method.Setting;

/**
 * The counterpart of Hohberger's P_REL3 (section 3.2.3.3). In place of one integer program, a
 * branch and bound chooses the price intervals of each market and period.
 */
public final class PriceIntervalsBound extends Bound {

  private static final Setting<Integer> INTERVALS =
      Setting.integer(
          "intervals",
          "Price intervals",
          "How many intervals each product's prices are cut into. More give a tighter bound, and take longer.",
          32,
          1,
          1000);

  private static final int STEPS = 25;

  /** The splits that each market may take, times the options of all: a limit without a clock. */
  private static final long WORK = 5_000_000;

  /** Few enough, over all periods, for the search to get far. */
  static final long MAX_OPTIONS_UNASKED = 2000;

  public PriceIntervalsBound() {
    super(
        new Description(
            "price-intervals",
            "Price intervals bound",
            Family.NETWORK,
            "The linked prices bound, tightened by searching through intervals of each market's prices.",
            INTERVALS),
        Requirement.FIXED_SEATS,
        Requirement.LOGIT);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return LinkedPricesBound.sharesARange(scenario)
        && scenario.optionCount() <= MAX_OPTIONS_UNASKED;
  }

  @Override
  protected Value solve(Problem problem) {
    long splits = WORK / Math.max(1, problem.scenario().optionCount());
    return new Value(
        BidPriceDescent.bound(problem, STEPS, problem.settings().get(INTERVALS), splits), true);
  }
}
