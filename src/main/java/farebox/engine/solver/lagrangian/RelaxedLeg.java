package farebox.engine.solver.lagrangian;

import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.Thresholds;
import farebox.engine.solver.dp.MarginCurve;
import java.util.List;

/**
 * One leg that sells for its own shares of the revenue. A pass back from departure gives its value,
 * and a pass forwards how often it picks each offer, which is the value's gradient in the shares.
 */
final class RelaxedLeg {

  /** A number of seats left that is less likely than this is left out of the gradient. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int MERGED_COSTS = 256;

  private final Stages stages;
  private final int seatsLeft;

  /** By stage. */
  private final List<List<RevenueSplit.Share>> shares;

  RelaxedLeg(Stages stages, int seatsLeft, List<List<RevenueSplit.Share>> shares) {
    this.stages = stages;
    this.seatsLeft = seatsLeft;
    this.shares = shares;
  }

  /**
   * Returns the leg's value, and leaves its picks with its shares.
   *
   * @param costs scratch space, by step and seats left
   */
  double solve(double[][] costs) {
    MarginCurve[] curves = new MarginCurve[stages.count()];
    double[] values = new double[seatsLeft + 1];
    var thresholds = new Thresholds();
    int step = stages.steps();
    for (int stage = stages.count() - 1; stage >= 0; stage--) {
      thresholds.clear();
      shares.get(stage).forEach(share -> share.addThresholds(thresholds));
      curves[stage] = new MarginCurve(thresholds);
      double share = stages.stepShare(stage);
      for (int left = stages.stepsIn(stage); left > 0; left--) {
        stepBack(values, costs[--step], curves[stage], share);
      }
    }
    notePicks(curves, costs);
    return values[seatsLeft];
  }

  private void stepBack(double[] values, double[] costs, MarginCurve curve, double share) {
    for (int seats = seatsLeft; seats >= 0; seats--) {
      costs[seats] =
          seats == 0 ? FareMarket.SOLD_OUT : Math.max(0, values[seats] - values[seats - 1]);
      values[seats] += share * curve.marginAt(costs[seats]);
    }
  }

  /**
   * Plays the leg forwards. The distribution of its seat's cost in each stage is stored as
   * thresholds, whose sums give the chance that each offer is picked.
   */
  private void notePicks(MarginCurve[] curves, double[][] costs) {
    double[] chances = new double[seatsLeft + 1];
    chances[seatsLeft] = 1;
    var seen = new Thresholds();
    int step = 0;
    for (int stage = 0; stage < stages.count(); stage++) {
      int steps = stages.stepsIn(stage);
      double share = stages.stepShare(stage);
      double full = 0;
      seen.clear();
      for (int at = 0; at < steps; at++, step++) {
        full += chances[0] / steps;
        for (int seats = 1; seats <= seatsLeft; seats++) {
          if (chances[seats] > NEGLIGIBLE) {
            seen.add(costs[step][seats], chances[seats] / steps);
            double sold = chances[seats] * share * curves[stage].seatsAt(costs[step][seats]);
            chances[seats] -= sold;
            chances[seats - 1] += sold;
          }
        }
      }
      seen.mergeInto(MERGED_COSTS);
      var dearer = new MarginCurve(seen);
      double open = 1 - full;
      shares.get(stage).forEach(own -> own.notePicks(cost -> open - dearer.seatsAt(cost)));
    }
  }
}
