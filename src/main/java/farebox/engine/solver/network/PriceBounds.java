package farebox.engine.solver.network;

import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.Arrays;
import java.util.function.Consumer;

/** The prices that one solve may choose from, for all the periods that are left. */
public final class PriceBounds {

  private final PriceLimits limits;
  private final RemainingHorizon remaining;
  private final boolean neverDecrease;
  private final double[] lowest;
  private final double[] highest;

  public PriceBounds(PricingNetwork network, RemainingHorizon remaining, SalesState sales) {
    this.limits = network.limits();
    this.remaining = remaining;
    neverDecrease = network.scenario().priceRules().neverDecrease();
    lowest = new double[remaining.priceCount()];
    highest = new double[lowest.length];
    for (int at = 0; at < lowest.length; at++) {
      int product = at % remaining.productCount();
      double floor = sales.priceFloor(product) == Control.CLOSED ? 0 : sales.priceFloor(product);
      lowest[at] = Math.max(limits.floor(product), Math.min(limits.ceiling(product), floor));
      highest[at] = limits.ceiling(product);
    }
  }

  public RemainingHorizon remaining() {
    return remaining;
  }

  double[] lowest() {
    return lowest;
  }

  double[] highest() {
    return highest;
  }

  /** A copy of some prices, raised where a rule needs it. */
  double[] mended(double[] prices) {
    return settled(prices, limits::mend);
  }

  /** A copy of some prices that may be published: on the grid, and within every rule. */
  public double[] rounded(double[] prices) {
    return settled(prices, limits::round);
  }

  private double[] settled(double[] prices, Consumer<double[]> settle) {
    double[] settled = new double[prices.length];
    double[] least = remaining.slice(lowest, remaining.firstPeriod());
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      double[] ofPeriod = remaining.slice(prices, period);
      Arrays.setAll(ofPeriod, product -> Math.max(ofPeriod[product], least[product]));
      settle.accept(ofPeriod);
      System.arraycopy(ofPeriod, 0, settled, remaining.offset(period), ofPeriod.length);
      if (neverDecrease) {
        System.arraycopy(ofPeriod, 0, least, 0, least.length);
      }
    }
    return settled;
  }
}
