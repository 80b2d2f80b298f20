package farebox.engine.policy.ladder;

import farebox.engine.compiled.Supply;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Ladders;
import java.util.Arrays;

/**
 * Booking limits by leg and fare class. A leg pools its products by class, whatever their prices. A
 * class is open while more seats are left than the dearer classes are allotted, and a product sells
 * at the cheapest of its classes that is open on all its legs.
 */
final class NestedLimits implements FareChoice {

  /** Rounds a sum that is half a seat but for a solver's error the same way every time. */
  private static final double HALF = 0.5 + 1e-7;

  /** The seats that a product should get. */
  @FunctionalInterface
  interface Claims {
    void addSeats(int product, double[] byClass);
  }

  private final Ladders ladders;
  private final Supply supply;
  private final double objective;

  /** By resource and class. */
  private final double[][] allotted;

  private final int[][] protectedSeats;

  NestedLimits(Ladders ladders, double objective, double[][] allotted) {
    this.ladders = ladders;
    this.supply = ladders.scenario().supply();
    this.objective = objective;
    this.allotted = allotted;
    this.protectedSeats = Arrays.stream(allotted).map(NestedLimits::nest).toArray(int[][]::new);
  }

  /** By resource and class: the claims of the products on it. */
  static double[][] pool(Ladders ladders, Claims claims) {
    Supply supply = ladders.scenario().supply();
    double[][] pooled = new double[supply.resourceCount()][];
    for (int resource = 0; resource < pooled.length; resource++) {
      int[] products = supply.productsOn(resource);
      pooled[resource] =
          new double
              [Arrays.stream(products)
                  .map(product -> ladders.of(product).fares().length)
                  .max()
                  .orElse(0)];
      for (int product : products) {
        claims.addSeats(product, pooled[resource]);
      }
    }
    return pooled;
  }

  /** Fits claims to the seats left: the cheapest classes give way, or take what is over. */
  static double[][] fit(double[][] claimed, SalesState sales) {
    double[][] allotted = new double[claimed.length][];
    for (int resource = 0; resource < claimed.length; resource++) {
      double[] seats = claimed[resource].clone();
      double left = sales.seatsLeft(resource);
      for (int fareClass = 0; fareClass < seats.length; fareClass++) {
        seats[fareClass] = fareClass == seats.length - 1 ? left : Math.min(left, seats[fareClass]);
        left -= seats[fareClass];
      }
      allotted[resource] = seats;
    }
    return allotted;
  }

  private static int[] nest(double[] allotted) {
    int[] nested = new int[allotted.length];
    double dearer = 0;
    for (int fareClass = 0; fareClass < nested.length; fareClass++) {
      nested[fareClass] = (int) (dearer + HALF);
      dearer += allotted[fareClass];
    }
    return nested;
  }

  @Override
  public double price(int product, SalesState sales) {
    double[] fares = ladders.of(product).fares();
    int fareClass = fares.length - 1;
    for (int resource : supply.resourcesOf(product)) {
      while (fareClass > 0 && sales.seatsLeft(resource) <= protectedSeats[resource][fareClass]) {
        fareClass--;
      }
    }
    return fares[fareClass];
  }

  @Override
  public PlanReportBuilder describe() {
    PlanReportBuilder report = PlanReport.builder(ladders.scenario(), objective);
    for (int resource = 0; resource < allotted.length; resource++) {
      for (int at = 0; at < allotted[resource].length; at++) {
        report.bookingLimit(resource, at + 1, allotted[resource][at], protectedSeats[resource][at]);
      }
    }
    return report;
  }
}
