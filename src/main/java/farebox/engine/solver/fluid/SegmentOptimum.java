package farebox.engine.solver.fluid;

import farebox.engine.demand.SegmentDemand;

/**
 * One segment's own best prices against the costs of its products. One thread uses it at a time.
 */
public final class SegmentOptimum {
  private final FluidModel model;
  private final double[] weights;
  private double precision = Accuracy.FINE.margins();
  private double denominator;

  public SegmentOptimum(FluidModel model) {
    this.model = model;
    this.weights = new double[model.scenario().demand().maxOptions()];
  }

  void setAccuracy(Accuracy accuracy) {
    precision = accuracy.margins();
  }

  /** Returns the best expected margin of one customer; see {@link SegmentDemand#bestMargin}. */
  public double solve(int segment, int period, double[] costs, double smoothing, double guess) {
    SegmentDemand demand = model.scenario().demand().segment(segment);
    double margin =
        demand.bestMargin(
            model.curves(segment, period), costs, smoothing, guess, precision, weights);
    double onSale = 0;
    for (int option = 0; option < demand.products().length; option++) {
      onSale += weights[option];
    }
    denominator = demand.denominator(onSale);
    return margin;
  }

  /** An option's weight in the last solve. */
  public double weight(int option) {
    return weights[option];
  }

  /** The chance that a customer buys an option, in the last solve. */
  public double chance(int option) {
    return weights[option] / denominator;
  }
}
