package farebox.engine.solver.fluid;

import farebox.engine.compiled.Supply;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.smooth.BoxMinimiser;
import farebox.engine.solver.smooth.SmoothFunction;
import farebox.engine.solver.smooth.StepHistory;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Solves the fluid model through its dual. At given bid prices the problem falls apart into one for
 * each segment and one for each train; the bid prices then move until seats and passengers meet.
 * Each segment gets prices of its own and the price rules are dropped, so the dual's value is a
 * true bound at any bid prices, and exact where no two segments share a product.
 */
public final class FluidSolver {

  private static final int MAX_ROUNDS = 60;
  private static final int STEPS_PER_ROUND = 400;

  /** A cold solve starts this smooth, and gets ten times sharper each round. */
  private static final double FIRST_SMOOTHING = 0.1;

  /** The certificate: how far seats and passengers may be apart, in seats and as a share. */
  private static final double SEATS_APART = 1;

  private static final double SHARE_APART = 0.02;

  /** A bid price of up to so many typical prices is what a step towards zero has left over. */
  private static final double ROUNDING = 1e-9;

  private final FluidModel model;
  private final SeatSide seats;
  private final DemandSide demand;
  private final double[] potential;
  private final double[] ceilings;
  private final double[] bidPrices;
  private final double[] loads;
  private final double[] room;
  private double smoothing;

  /** Prepares one solve from a state, with the coaches that each train may still choose. */
  public FluidSolver(FluidModel model, SalesState sales, List<CoachRange> coaches) {
    this.model = model;
    seats = new SeatSide(model, sales, coaches);
    demand = new DemandSide(model, sales, seats);
    potential = demand.potentialLoads();
    ceilings = seats.ceilings(demand.customersToCome());
    bidPrices = new double[model.poolCount()];
    loads = new double[bidPrices.length];
    room = new double[bidPrices.length];
    smoothing = FIRST_SMOOTHING * model.priceScale();
  }

  /** Starts from the solution of a state nearby, which saves most of the work. */
  public FluidSolver startingAt(FluidSolution nearby) {
    seats.anchorAt(nearby.coaches());
    demand.startAt(nearby);
    smoothing = Math.min(smoothing, 100 * nearby.smoothing());
    return startingAt(nearby.bidPrices());
  }

  /** The same from bid prices alone. */
  public FluidSolver startingAt(double[] nearby) {
    System.arraycopy(nearby, 0, bidPrices, 0, bidPrices.length);
    return this;
  }

  /**
   * Solves for a plan.
   *
   * @throws SolveFailedException if the solution is not feasible and optimal, within a tolerance
   */
  public FluidSolution solve(Accuracy accuracy, Progress progress) {
    minimise(accuracy, progress);
    return certified(accuracy, progress);
  }

  /** The same for a {@link FluidResolver}, whose history is that of a dual for one customer. */
  FluidSolution solve(StepHistory history) {
    double customers = 1 + demand.customersToCome();
    history.scaleCurvature(customers);
    minimise(
        Accuracy.REVIEW,
        new BoxMinimiser(new double[bidPrices.length], ceilings, history),
        Progress.NONE);
    history.scaleCurvature(1 / customers);
    return certified(Accuracy.REVIEW, Progress.NONE);
  }

  /** A tolerance that suits the revenue can leave a small pool unsettled beside very large ones. */
  private FluidSolution certified(Accuracy reached, Progress progress) {
    if (unsettledPool() >= 0) {
      minimise(reached.withToleranceOf(Accuracy.FINE), progress);
    }
    certify();
    return solution();
  }

  /** Solves without a certificate. The solution's bound holds; its loads need not fit. */
  public FluidSolution estimate(Accuracy accuracy, Progress progress) {
    minimise(accuracy, progress);
    return solution();
  }

  /** Solves for a bound, which needs no certificate. */
  public double bound(Accuracy accuracy, Progress progress) {
    minimise(accuracy, progress);
    return exactDual();
  }

  private void minimise(Accuracy accuracy, Progress progress) {
    minimise(accuracy, new BoxMinimiser(new double[bidPrices.length], ceilings), progress);
  }

  private void minimise(Accuracy accuracy, BoxMinimiser minimiser, Progress progress) {
    demand.setAccuracy(accuracy);
    double sharpest = accuracy.smoothing() * model.priceScale();
    double tolerance = accuracy.tolerance() * (1 + demand.customersToCome()) * model.priceScale();
    var dual = new Dual();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      smoothing = Math.max(sharpest, smoothing / 10);
      double done = 1 - Math.pow(0.7, round);
      BooleanSupplier reporting =
          () -> {
            progress.report(done);
            return false;
          };
      BoxMinimiser.Result reached =
          round == 0
              ? minimiser.resume(dual, bidPrices, STEPS_PER_ROUND, tolerance, reporting)
              : minimiser.minimise(dual, bidPrices, STEPS_PER_ROUND, tolerance, reporting);
      boolean settled = seats.reanchor() <= accuracy.seats() && smoothing == sharpest;
      if (settled && (reached.fallLeft() <= tolerance || unsettledPool() < 0)) {
        return;
      }
    }
  }

  /**
   * The first pool that is overfull, or that has a bid price on idle seats; −1 if there is none.
   */
  private int unsettledPool() {
    for (int pool = 0; pool < bidPrices.length; pool++) {
      double allowed = SEATS_APART + SHARE_APART * loads[pool];
      double spare = room[pool] - loads[pool];
      if (Double.isNaN(spare)
          || (spare < -allowed && bidPrices[pool] < ceilings[pool])
          || (spare > allowed && bidPrices[pool] > ROUNDING * model.priceScale())) {
        return pool;
      }
    }
    return -1;
  }

  private void certify() {
    int pool = unsettledPool();
    if (pool >= 0) {
      Supply supply = model.scenario().supply();
      throw new SolveFailedException(
          "The fluid model did not settle on leg %s: it plans %s passengers for %s seats."
              .formatted(
                  supply.resource(pool % supply.resourceCount()).leg().id(),
                  NumberText.tenths(loads[pool]),
                  NumberText.tenths(room[pool])));
    }
  }

  private FluidSolution solution() {
    double[] atDeparture = new double[loads.length];
    Arrays.setAll(atDeparture, pool -> seats.aboard(pool) + loads[pool]);
    List<CoachRange.Split> coaches = seats.splits();
    return new FluidSolution(
        exactDual(), bidPrices, atDeparture, demand.costs(), demand.margins(), coaches, smoothing);
  }

  private double exactDual() {
    return demand.evaluate(bidPrices, 0, loads) + seats.evaluate(bidPrices, true, room);
  }

  private final class Dual implements SmoothFunction {

    @Override
    public double evaluate(double[] point, double[] gradient) {
      double value = demand.evaluate(point, smoothing, loads) + seats.evaluate(point, false, room);
      Arrays.setAll(gradient, pool -> room[pool] - loads[pool]);
      return value;
    }

    /** A bid price of one typical price would turn away about all of a pool's passengers. */
    @Override
    public void curvature(double[] diagonal) {
      Arrays.setAll(diagonal, pool -> (1 + potential[pool]) / model.priceScale());
    }
  }
}
