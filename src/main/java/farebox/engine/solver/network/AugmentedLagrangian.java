package farebox.engine.solver.network;

import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.smooth.BoxMinimiser;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds a local optimum of Hohberger's model RAIL_ORG (section 4.2.1) by the augmented Lagrangian
 * method. Each round takes a few quasi-Newton steps on the prices and then updates the multipliers.
 * It ends when the prices, raised to keep every rule, fit the seats and nothing is left to gain.
 */
public final class AugmentedLagrangian {

  private static final int MAX_ROUNDS = 60;

  /** Each round may take one step more than the last, since the penalty weights grow. */
  private static final int FIRST_STEPS = 10;

  /** As a share of the tolerance: small, since one small cabin's overload is worth little. */
  private static final double STEP_WORTH_TAKING = 1e-3;

  /**
   * Penalty weights grow only if the round left no more to gain than this share of the
   * complementarity gap. Otherwise the prices have not converged, and heavier penalties would slow
   * them further.
   */
  private static final double CONVERGED_SHARE = 0.3;

  /** About how many rounds a search takes, for the progress bar. */
  private static final double USUAL_ROUNDS = 12;

  private final PriceBounds range;
  private final double priceScale;
  private final NetworkSales sales;
  private final SeatPenalties seats;
  private final RulePenalties rules;
  private final PenalisedRevenue function;
  private final BoxMinimiser minimiser;

  /** The lowest prices of the current search, which {@link #holdAtHighest} raises. */
  private final double[] lowest;

  public AugmentedLagrangian(PricingNetwork network, PriceBounds range, Workers workers) {
    this.range = range;
    priceScale = network.priceScale();
    sales = new NetworkSales(network.model(), range.remaining(), workers);
    seats = new SeatPenalties(network.supply(), range, sales);
    rules = new RulePenalties(network, range.remaining());
    function = new PenalisedRevenue(sales, seats, rules, priceScale);
    lowest = range.lowest().clone();
    minimiser = new BoxMinimiser(lowest, range.highest());
  }

  /** Returns prices that keep every rule: if it is cut short, the best that it has seen. */
  public NetworkSolution from(
      NetworkSolution start, Tolerances tolerances, BooleanSupplier outOfTime, Progress progress) {
    int given = start.prices().length;
    double[] prices =
        range.mended(Arrays.copyOfRange(start.prices(), given - lowest.length, given));
    System.arraycopy(range.lowest(), 0, lowest, 0, lowest.length);
    seats.restart(start.bidPrices());
    rules.restart(start.ruleMultipliers());
    var best =
        new NetworkSolution(prices.clone(), start.bidPrices(), start.ruleMultipliers(), false);
    double mostEarned = earnings(prices);
    for (int round = 0; round < MAX_ROUNDS && !outOfTime.getAsBoolean(); round++) {
      progress.report(round / (round + USUAL_ROUNDS));
      double tolerance = tolerances.revenueShare() * Math.abs(sales.revenue());
      boolean settled = runRound(prices, FIRST_STEPS + round, tolerance, tolerances, outOfTime);
      seats.productsTurnedAway().forEach(product -> holdAtHighest(product, prices));
      double[] mended = range.mended(prices);
      double earned = earnings(mended);
      boolean finished = settled && seats.fit(tolerances);
      if (finished || earned > mostEarned) {
        mostEarned = earned;
        best = new NetworkSolution(mended, seats.bidPrices(), rules.ruleMultipliers(), finished);
      }
      if (finished) {
        break;
      }
    }
    return best;
  }

  /** One round. Returns whether the prices and the multipliers have all but stopped moving. */
  private boolean runRound(
      double[] prices,
      int steps,
      double tolerance,
      Tolerances tolerances,
      BooleanSupplier outOfTime) {
    function.calibrate();
    double gainLeft =
        minimiser
            .minimise(function, prices, steps, tolerance * STEP_WORTH_TAKING, outOfTime)
            .fallLeft();
    double complementarityGap = seats.complementarityGap() + rules.complementarityGap();
    boolean converged = gainLeft <= Math.max(tolerance, CONVERGED_SHARE * complementarityGap);
    seats.endRound(tolerances, converged);
    rules.endRound(tolerances.overloadShare() * priceScale / 10, converged);
    return gainLeft <= tolerance && complementarityGap <= 10 * tolerance;
  }

  /** A product whose customers are turned away is not discounted for the rest of the search. */
  private void holdAtHighest(int product, double[] prices) {
    for (int at = product; at < prices.length; at += range.remaining().productCount()) {
      if (Double.isFinite(range.highest()[at])) {
        lowest[at] = range.highest()[at];
        prices[at] = lowest[at];
      }
    }
  }

  /** What some prices are expected to earn, selling until legs are full. */
  public double earnings(double[] prices) {
    sales.sellAt(prices);
    return sales.revenueUntilFull();
  }
}
