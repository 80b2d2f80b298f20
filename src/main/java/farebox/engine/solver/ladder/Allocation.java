package farebox.engine.solver.ladder;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.lp.LinearProgram;
import farebox.engine.solver.lp.LinearSolution;
import java.util.Arrays;
import java.util.List;

/** The solved deterministic linear program: who gets the seats, and what one more is worth. */
public final class Allocation {

  /** The two ways to count one solution's seats, by Theorems 1 and 2 of Barz et al. */
  public enum Count {
    /** The DLP's: a customer counts in the dearest efficient class that they would pay. */
    BY_WILLINGNESS,
    /** The choice-based LP's: in the class that is on offer when they come. */
    BY_FARE_PAID
  }

  /** The digits of a dual beyond these are noise, and would show in a plan as 4.99999999999. */
  private static final int SOLVER_DIGITS = 10;

  private final Supply supply;
  private final List<MergedSteps> steps;
  private final double[] sharesLeft;
  private final double objective;
  private final double[] bidPrices;

  /** By product and column: the demand, and the share of it that is served. */
  private final double[][] demand;

  private final double[][] served;

  Allocation(Supply supply, List<MergedSteps> steps, double[] sharesLeft, int[] seats) {
    this.supply = supply;
    this.steps = steps;
    this.sharesLeft = sharesLeft;
    demand = steps.stream().map(own -> own.demand(sharesLeft)).toArray(double[][]::new);
    var program = new LinearProgram();
    Arrays.stream(seats).forEach(program::addRow);
    int[][] columns = new int[demand.length][];
    Arrays.setAll(columns, product -> addColumns(program, product, seats));
    LinearSolution solution = program.solve();
    objective = solution.objective();
    bidPrices = Arrays.stream(solution.duals()).map(Allocation::withoutNoise).toArray();
    served = new double[demand.length][];
    for (int product = 0; product < demand.length; product++) {
      served[product] = new double[demand[product].length];
      for (int at = 0; at < served[product].length; at++) {
        int column = columns[product][at];
        served[product][at] = column < 0 ? 0 : solution.amounts()[column] / demand[product][at];
      }
    }
    priceFullLegs(seats);
  }

  /** {@code BigDecimal} would do the same, but slowly, and a simulation solves very often. */
  private static double withoutNoise(double dual) {
    double scale = Math.pow(10, SOLVER_DIGITS - 1 - Math.floor(Math.log10(dual)));
    return Double.isFinite(scale) ? Math.rint(dual * scale) / scale : dual;
  }

  /** A product on a full leg drops out, and so does demand that has passed; their column is −1. */
  private int[] addColumns(LinearProgram program, int product, int[] seats) {
    int[] resources = supply.resourcesOf(product);
    boolean fits = true;
    for (int resource : resources) {
      fits &= seats[resource] > 0;
    }
    double[] fares = steps.get(product).marginalFares();
    int[] columns = new int[fares.length];
    for (int at = 0; at < columns.length; at++) {
      double most = demand[product][at];
      columns[at] = fits && most > 0 ? program.addColumn(fares[at], most, resources) : -1;
    }
    return columns;
  }

  /**
   * A full leg is worth what its best customer would add. The solver cannot know that, as they have
   * dropped out, and its 0 would open every fare if a seat came back.
   */
  private void priceFullLegs(int[] seats) {
    for (int resource = 0; resource < seats.length; resource++) {
      if (seats[resource] == 0) {
        bidPrices[resource] = 0;
      }
    }
    for (int resource = 0; resource < seats.length; resource++) {
      if (seats[resource] == 0) {
        for (int product : supply.productsOn(resource)) {
          bidPrices[resource] += Math.max(0, bestMarginalFare(product) - seatCost(product));
        }
      }
    }
  }

  private double bestMarginalFare(int product) {
    int at = demand[product].length - 1;
    while (at >= 0 && demand[product][at] == 0) {
      at--;
    }
    return at < 0 ? 0 : steps.get(product).marginalFares()[at];
  }

  public double objective() {
    return objective;
  }

  /** The dual of a resource's seats. */
  public double bidPrice(int resource) {
    return bidPrices[resource];
  }

  /** The sum of the bid prices on a product's legs. */
  public double seatCost(int product) {
    double cost = 0;
    for (int resource : supply.resourcesOf(product)) {
      cost += bidPrices[resource];
    }
    return cost;
  }

  /** Adds the seats that a product sells in each class, 0 being the dearest. */
  public void addSeats(int product, Count count, double[] byClass) {
    steps.get(product).addSeats(sharesLeft, served[product], count, byClass);
  }
}
