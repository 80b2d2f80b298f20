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

  private static final int UNHINDERED = -1;

  private final Supply supply;
  private final SalesState sales;

  /** By product and level: how far the fare is open, and how fast that grows with its margin. */
  private final double[][] open;

  private final double[][] slope;
  private final double[] seats;

  /** By wish, from the last sale: the part of the customer that came, and the leg that ran out. */
  private final double[] came;

  private final int[] shortLeg;

  SmoothSales(Supply supply, SalesState sales, int mostWishes) {
    this.supply = supply;
    this.sales = sales;
    open = new double[supply.productCount()][];
    Arrays.setAll(open, product -> new double[supply.fares(product).length]);
    slope = Arrays.stream(open).map(double[]::clone).toArray(double[][]::new);
    seats = new double[supply.resourceCount()];
    came = new double[mostWishes];
    shortLeg = new int[mostWishes];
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
    int[] firstWish = path.firstWish();
    for (int customer = path.firstCustomerAt(sales.daysLeft());
        customer + 1 < firstWish.length;
        customer++) {
      double rest = 1;
      for (int wish = firstWish[customer]; wish < firstWish[customer + 1]; wish++) {
        int product = path.products()[wish];
        int level = path.levels()[wish];
        came[wish] = rest;
        double sold = take(wish, product, rest * open[product][level]);
        revenue += sold * supply.fares(product)[level];
        rest -= sold;
      }
    }
    return revenue;
  }

  private double take(int wish, int product, double wanted) {
    double sold = wanted;
    shortLeg[wish] = UNHINDERED;
    for (int leg : supply.resourcesOf(product)) {
      if (seats[leg] < sold) {
        sold = seats[leg];
        shortLeg[wish] = leg;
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
    int[] firstWish = path.firstWish();
    int first = path.firstCustomerAt(sales.daysLeft());
    for (int customer = firstWish.length - 2; customer >= first; customer--) {
      double restValue = 0;
      for (int wish = firstWish[customer + 1] - 1; wish >= firstWish[customer]; wish--) {
        int product = path.products()[wish];
        int level = path.levels()[wish];
        double gain = supply.fares(product)[level] - restValue;
        for (int leg : supply.resourcesOf(product)) {
          gain -= seatValue[leg];
        }
        if (shortLeg[wish] != UNHINDERED) {
          seatValue[shortLeg[wish]] += gain;
          continue;
        }
        restValue += gain * open[product][level];
        for (int leg : supply.resourcesOf(product)) {
          gradient[leg] -= gain * came[wish] * slope[product][level];
        }
      }
    }
    return gradient;
  }
}
