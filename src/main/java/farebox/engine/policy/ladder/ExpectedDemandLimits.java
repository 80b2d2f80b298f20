package farebox.engine.policy.ladder;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Ladders;

/**
 * Booking limits without any optimisation, as FlixBus set them (Barz et al.): on each leg, a class
 * gets a seat for everyone who would pay its fare and no dearer one, until the seats run out.
 */
final class ExpectedDemandLimits {

  private ExpectedDemandLimits() {}

  static NestedLimits solve(Ladders ladders, SalesState sales) {
    Supply supply = ladders.scenario().supply();
    double[][] demand = new double[supply.productCount()][];
    for (int product = 0; product < demand.length; product++) {
      double[] atLeast = ladders.of(product).demandLeft(sales.daysLeft());
      demand[product] = sales.fits(product, 1) ? differences(atLeast) : new double[0];
    }
    double[][] claimed =
        NestedLimits.pool(
            ladders,
            (product, byClass) -> {
              for (int fareClass = 0; fareClass < demand[product].length; fareClass++) {
                byClass[fareClass] += demand[product][fareClass];
              }
            });
    double[][] allotted = NestedLimits.fit(claimed, sales);
    return new NestedLimits(ladders, revenue(ladders, demand, claimed, allotted), allotted);
  }

  private static double[] differences(double[] atLeast) {
    double[] exactly = atLeast.clone();
    for (int fareClass = 1; fareClass < exactly.length; fareClass++) {
      exactly[fareClass] -= atLeast[fareClass - 1];
    }
    return exactly;
  }

  /** What the method hopes for: that all who find a seat in their class pay its fare. */
  private static double revenue(
      Ladders ladders, double[][] demand, double[][] claimed, double[][] allotted) {
    double revenue = 0;
    for (int product = 0; product < demand.length; product++) {
      for (int at = 0; at < demand[product].length; at++) {
        double seated = 1;
        for (int resource : ladders.scenario().supply().resourcesOf(product)) {
          if (claimed[resource][at] > allotted[resource][at]) {
            seated = Math.min(seated, allotted[resource][at] / claimed[resource][at]);
          }
        }
        revenue += seated * demand[product][at] * ladders.of(product).fares()[at];
      }
    }
    return revenue;
  }
}
