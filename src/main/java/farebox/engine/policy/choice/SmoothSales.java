package farebox.engine.policy.choice;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/**
 * The revenue of a {@link CustomerPath}, made smooth in the bid prices. A fare is open to a degree
 * that is a sigmoid of its margin, and a customer's one unit flows down the ranking as far as those
 * degrees and the seats allow. One instance serves one thread.
 */
final class SmoothSales {

  private static final int NO_LEG = -1;

  private final Supply supply;
  private final SalesState sales;

  /** By product and level: how far the fare is open, and how fast that grows with its margin. */
  private final double[][] open;

  private final double[][] slope;
  private final double[] seats;

  /**
   * By preference, from the last sale: the part of the customer that came, and the leg that ran
   * out.
   */
  private final double[] came;

  private final int[] shortLeg;

  SmoothSales(Supply supply, SalesState sales, int maxPreferences) {
    this.supply = supply;
    this.sales = sales;
    open = new double[supply.productCount()][];
    Arrays.setAll(open, product -> new double[supply.fares(product).length]);
    slope = Arrays.stream(open).map(double[]::clone).toArray(double[][]::new);
    seats = new double[supply.resourceCount()];
    came = new double[maxPreferences];
    shortLeg = new int[maxPreferences];
  }

  /**
   * Sets the bid prices.
   *
   * @param width the margin over which a fare opens; 0 for the plain rule
   */
  void post(double[] bidPrices, double width) {
    for (int product = 0; product < open.length; product++) {
      double sum = 0;
      for (int leg : supply.resourcesOf(product)) {
        sum += bidPrices[leg];
      }
      for (int level = 0; level < open[product].length; level++) {
        double margin = supply.fares(product)[level] - sum;
        if (width == 0) {
          open[product][level] = margin > 0 ? 1 : 0;
        } else {
          double degree = 1 / (1 + Math.exp(-margin / width));
          open[product][level] = degree;
          slope[product][level] = degree * (1 - degree) / width;
        }
      }
    }
  }

  /** The revenue from the customers still to come, with the seats now left. */
  double sell(CustomerPath path) {
    Arrays.setAll(seats, sales::seatsLeft);
    double revenue = 0;
    int[] firstPreference = path.firstPreference();
    for (int customer = path.firstCustomerAt(sales.daysLeft());
        customer + 1 < firstPreference.length;
        customer++) {
      double rest = 1;
      for (int preference = firstPreference[customer];
          preference < firstPreference[customer + 1];
          preference++) {
        int product = path.products()[preference];
        int level = path.levels()[preference];
        came[preference] = rest;
        double sold = take(preference, product, rest * open[product][level]);
        revenue += sold * supply.fares(product)[level];
        rest -= sold;
      }
    }
    return revenue;
  }

  private double take(int preference, int product, double wanted) {
    double sold = wanted;
    shortLeg[preference] = NO_LEG;
    for (int leg : supply.resourcesOf(product)) {
      if (seats[leg] < sold) {
        sold = seats[leg];
        shortLeg[preference] = leg;
      }
    }
    for (int leg : supply.resourcesOf(product)) {
      seats[leg] -= sold;
    }
    return sold;
  }

  /** The gradient of a path's revenue in the bid prices, by one pass forwards and one back. */
  double[] gradient(CustomerPath path) {
    sell(path);
    double[] gradient = new double[seats.length];
    double[] seatValue = new double[seats.length];
    int[] firstPreference = path.firstPreference();
    int first = path.firstCustomerAt(sales.daysLeft());
    for (int customer = firstPreference.length - 2; customer >= first; customer--) {
      double restValue = 0;
      for (int preference = firstPreference[customer + 1] - 1;
          preference >= firstPreference[customer];
          preference--) {
        int product = path.products()[preference];
        int level = path.levels()[preference];
        double gain = supply.fares(product)[level] - restValue;
        for (int leg : supply.resourcesOf(product)) {
          gain -= seatValue[leg];
        }
        if (shortLeg[preference] != NO_LEG) {
          seatValue[shortLeg[preference]] += gain;
          continue;
        }
        restValue += gain * open[product][level];
        for (int leg : supply.resourcesOf(product)) {
          gradient[leg] -= gain * came[preference] * slope[product][level];
        }
      }
    }
    return gradient;
  }
}
