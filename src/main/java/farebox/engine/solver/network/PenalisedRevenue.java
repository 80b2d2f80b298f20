package farebox.engine.solver.network;

import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.smooth.SmoothFunction;
import java.util.Arrays;

/**
 * The augmented Lagrangian, to be minimised: the penalties for overfull legs and broken rules, less
 * the revenue. At a logit segment's best prices the Hessian of its revenue is diagonal, with the
 * sales lost to a unit rise in each price, so that diagonal serves as the preconditioner.
 */
final class PenalisedRevenue implements SmoothFunction {

  /** In units of the price scale: the least sensitivity assumed, so that every step is finite. */
  private static final double MIN_SENSITIVITY = 0.02;

  /**
   * A price that sells almost nothing is given this share of the mean curvature, so that the rules
   * through it still have a penalty.
   */
  private static final double MIN_SALES = 0.05;

  private static final double TINY = 1e-12;

  private final NetworkSales sales;
  private final SeatPenalties seats;
  private final RulePenalties rules;
  private final double priceScale;
  private final double[] curvature;

  PenalisedRevenue(
      NetworkSales sales, SeatPenalties seats, RulePenalties rules, double priceScale) {
    this.sales = sales;
    this.seats = seats;
    this.rules = rules;
    this.priceScale = priceScale;
    curvature = new double[sales.tickets().length];
  }

  /** Fits the penalties to the sales last worked out. */
  void calibrate() {
    Arrays.setAll(curvature, this::revenueCurvature);
    seats.calibrate(curvature, priceScale);
    double least = MIN_SALES * Arrays.stream(curvature).average().orElse(0);
    Arrays.setAll(curvature, at -> curvature[at] + least);
    rules.calibrate(curvature);
  }

  private double revenueCurvature(int at) {
    return sales.lostPerUnitRise()[at]
        + (MIN_SENSITIVITY * sales.tickets()[at] + TINY) / priceScale;
  }

  @Override
  public double evaluate(double[] prices, double[] gradient) {
    return evaluateUpTo(Double.POSITIVE_INFINITY, prices, gradient);
  }

  /** Near departure, most trial steps overshoot a nearly full leg and are taken back. */
  @Override
  public double evaluateUpTo(double limit, double[] prices, double[] gradient) {
    sales.sellAt(prices);
    double value = seats.penalise() + rules.penalise(prices) - sales.revenue();
    if (value > limit) {
      return value;
    }
    seats.chargeProducts();
    sales.slopes(prices, seats.costByProduct(), gradient);
    for (int offset = 0; offset < prices.length; offset += seats.costByProduct().length) {
      finishPeriod(offset, gradient);
    }
    rules.addSlopes(gradient, curvature);
    return value;
  }

  private void finishPeriod(int offset, double[] gradient) {
    double[] penaltyWeight = seats.penaltyWeightByProduct();
    double[] lostPerUnitRise = sales.lostPerUnitRise();
    for (int product = 0; product < penaltyWeight.length; product++) {
      int at = offset + product;
      gradient[at] = -gradient[at];
      curvature[at] =
          revenueCurvature(at) + penaltyWeight[product] * lostPerUnitRise[at] * lostPerUnitRise[at];
    }
  }

  @Override
  public void curvature(double[] diagonal) {
    System.arraycopy(curvature, 0, diagonal, 0, curvature.length);
  }
}
