package farebox.engine.solver.network.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/**
 * What is left of a sales horizon at the moment of a solve. Prices for it are one flat list: those
 * of all products in the current period, then in the next, and so on.
 */
public final class RemainingHorizon {

  private final int firstPeriod;
  private final int periodCount;
  private final double shareOfFirstPeriod;
  private final double level;
  private final double seatShare;
  private final int[] seatsLeft;
  private final boolean[] onSale;

  /** What remains for a plan that sells this share of each cabin's seats. */
  public RemainingHorizon(CompiledScenario scenario, SalesState sales, double seatShare) {
    Supply supply = scenario.supply();
    this.seatShare = seatShare;
    level = sales.level().mean();
    firstPeriod = sales.period();
    periodCount = scenario.horizon().periodCount();
    shareOfFirstPeriod = scenario.horizon().shareLeft(firstPeriod, sales.daysLeft());
    seatsLeft = new int[supply.resourceCount()];
    onSale = new boolean[supply.productCount()];
    Arrays.fill(onSale, true);
    for (int resource = 0; resource < seatsLeft.length; resource++) {
      int capacity = supply.resource(resource).capacityAt(seatShare);
      seatsLeft[resource] = Math.max(0, capacity - sales.seatsSold(resource));
      if (seatsLeft[resource] == 0) {
        Arrays.stream(supply.productsOn(resource)).forEach(product -> onSale[product] = false);
      }
    }
  }

  public int firstPeriod() {
    return firstPeriod;
  }

  /** The periods of the whole horizon, past ones too. */
  public int periodCount() {
    return periodCount;
  }

  public int productCount() {
    return onSale.length;
  }

  public int priceCount() {
    return offset(periodCount);
  }

  /** Where a period's prices start in the list. */
  public int offset(int period) {
    return (period - firstPeriod) * onSale.length;
  }

  /** A copy of one period's part of a list. */
  public double[] slice(double[] list, int period) {
    return Arrays.copyOfRange(list, offset(period), offset(period + 1));
  }

  /** The customers of a period who are still to come, as a share of its forecast. */
  public double shareLeft(int period) {
    return level * (period == firstPeriod ? shareOfFirstPeriod : 1);
  }

  public double seatShare() {
    return seatShare;
  }

  public int seatsLeft(int resource) {
    return seatsLeft[resource];
  }

  /** Whether a product has a seat left on all its legs. */
  public boolean onSale(int product) {
    return onSale[product];
  }

  boolean[] onSale() {
    return onSale;
  }
}
