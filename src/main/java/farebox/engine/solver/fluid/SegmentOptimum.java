package farebox.engine.solver.fluid;

import farebox.engine.demand.OfferCurve;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;

/**
 * One segment's own best prices against the costs of its products. Under logit, the best margin a
 * customer, R, solves R = Σ best(cost + R): selling one option forgoes what the others would earn.
 * One thread uses an instance at a time.
 */
public final class SegmentOptimum {

  private static final int MAX_STEPS = 200;
  private static final double PRECISION = 1e-11;

  private final FluidModel model;
  private final double[] weights;

  /** The sum of the weights of all that a customer may do, leaving included. */
  private double total;

  public SegmentOptimum(FluidModel model) {
    this.model = model;
    this.weights = new double[model.scenario().demand().maxOptions()];
  }

  /**
   * Returns the best expected margin of one customer.
   *
   * @param costs by product; infinite where it cannot be sold
   * @param guess a margin near the answer, or 0
   */
  public double solve(int segment, int period, double[] costs, double smoothing, double guess) {
    SegmentDemand demand = model.scenario().demand().segment(segment);
    OfferCurve[] curves = model.curves(segment, period);
    if (demand instanceof WillingnessDemand) {
      double margin = earnings(curves, demand.products(), costs, 0, smoothing);
      total = 1;
      return margin;
    }
    double margin = guess;
    double below = 0;
    double above = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double earned = earnings(curves, demand.products(), costs, margin, smoothing);
      // What these prices really earn: never above the answer, and Dinkelbach's next guess.
      double achieved = margin + (earned - margin) / total;
      if (Math.abs(earned - margin) <= PRECISION * total * margin) {
        return achieved;
      }
      below = Math.max(below, achieved);
      above = Math.min(above, Math.max(margin, earned));
      // Newton's step on log(earned / margin), which stays long where the weights are huge.
      double leap = margin + Math.log(earned / margin) / ((total - 1) / earned + 1 / margin);
      margin = leap > below && leap < above ? leap : below;
    }
    return below;
  }

  private double earnings(
      OfferCurve[] curves, int[] products, double[] costs, double forgone, double smoothing) {
    double earned = 0;
    total = 1;
    for (int option = 0; option < products.length; option++) {
      double cost = costs[products[option]];
      if (cost == Double.POSITIVE_INFINITY) {
        weights[option] = 0;
      } else {
        earned += curves[option].best(cost + forgone, smoothing, weights, option);
        total += weights[option];
      }
    }
    return earned;
  }

  /** An option's weight in the last solve. */
  public double weight(int option) {
    return weights[option];
  }

  /** The chance that a customer buys an option, in the last solve. */
  public double chance(int option) {
    return weights[option] / total;
  }
}
