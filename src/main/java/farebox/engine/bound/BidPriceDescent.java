package farebox.engine.bound;

import farebox.engine.method.Problem;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.network.dual.MarketDual;
import farebox.engine.solver.network.sales.RemainingHorizon;
import farebox.engine.work.Progress;

/**
 * Lowers a {@link MarketDual} from the bid prices of {@code segment-prices}, by subgradient steps
 * with momentum. Every value on the way is a bound, so it needs no certificate.
 */
final class BidPriceDescent {

  private static final double MOMENTUM = 0.6;

  /** A step of the descent may take the final search's splits divided by this. */
  private static final int SPLIT_DIVISOR = 100;

  /** How far the progress bar is once the first bid prices are known, and after the descent. */
  private static final double STARTED = 0.1;

  private static final double DESCENDED = 0.5;

  /** A bound at given bid prices that is too slow to work out at every step. */
  @FunctionalInterface
  interface CloserLook {
    double bound(MarketDual dual, double[] bidPrices, Progress progress);
  }

  private BidPriceDescent() {}

  /** The tightest bound found, which is never looser than {@code segment-prices}. */
  static double bound(Problem problem, int steps, int intervals, long splits) {
    return bound(
        problem,
        steps,
        intervals,
        splits / SPLIT_DIVISOR,
        (dual, bidPrices, progress) ->
            splits > 0
                ? dual.at(bidPrices, intervals, splits, progress).bound()
                : Double.POSITIVE_INFINITY);
  }

  /** The same, with so many splits in each step, and a closer look at the best bid prices. */
  static double bound(Problem problem, int steps, int intervals, long splits, CloserLook last) {
    Progress progress = problem.progress();
    FluidSolution start =
        SegmentPricesBound.relax(problem.using(problem.workers(), progress.part(0, STARTED)));
    var remaining = new RemainingHorizon(problem.scenario(), problem.sales(), 1);
    var dual = new MarketDual(problem.scenario(), remaining, problem.workers());
    if (!dual.isSearchable()) {
      return start.bound();
    }
    double[] bidPrices = start.bidPrices().clone();
    double[] move = new double[bidPrices.length];
    double[] best = bidPrices.clone();
    double lowest = Double.POSITIVE_INFINITY;
    double scale = problem.scenario().priceScale();
    for (int step = 0; step < steps; step++) {
      Progress part =
          progress.part(STARTED, DESCENDED).part(step / (double) steps, (step + 1.0) / steps);
      MarketDual.Value value = dual.at(bidPrices, intervals, splits, part);
      if (value.bound() < lowest) {
        lowest = value.bound();
        best = bidPrices.clone();
      }
      for (int resource = 0; resource < move.length; resource++) {
        double overload = value.load()[resource] - remaining.seatsLeft(resource);
        double slope = value.slope()[resource] + (1 + remaining.seatsLeft(resource)) / scale;
        double wanted = MOMENTUM * move[resource] + overload / slope * (1 - step / (double) steps);
        move[resource] = Math.max(-bidPrices[resource], wanted);
        bidPrices[resource] += move[resource];
      }
    }
    lowest = Math.min(lowest, last.bound(dual, best, progress.part(DESCENDED, 1)));
    return Math.min(lowest, start.bound());
  }
}
