package farebox.engine.solver.ladder;

import farebox.engine.demand.Frontier;
import java.util.Arrays;
import java.util.List;

/**
 * One product's frontiers as the columns of a linear program. Steps of different periods with the
 * same marginal fare share a column, so a product with one fare has one, however many periods.
 */
final class MergedSteps {

  private static final double SAME_FARE = 1e-10;

  private final List<Frontier> frontiers;

  /** By column, ascending. */
  private final double[] marginalFares;

  /** By frontier and step. */
  private final int[][] columns;

  MergedSteps(List<Frontier> frontiers) {
    this.frontiers = frontiers;
    double[] all =
        frontiers.stream()
            .flatMap(frontier -> frontier.steps().stream())
            .mapToDouble(Frontier.Step::marginalFare)
            .sorted()
            .toArray();
    int distinct = 0;
    for (double fare : all) {
      if (distinct == 0 || fare > all[distinct - 1] * (1 + SAME_FARE)) {
        all[distinct++] = fare;
      }
    }
    marginalFares = Arrays.copyOf(all, distinct);
    columns =
        frontiers.stream()
            .map(frontier -> frontier.steps().stream().mapToInt(this::columnOf).toArray())
            .toArray(int[][]::new);
  }

  private int columnOf(Frontier.Step step) {
    int found = Arrays.binarySearch(marginalFares, step.marginalFare());
    return found >= 0 ? found : -found - 2;
  }

  double[] marginalFares() {
    return marginalFares;
  }

  /** The demand of each column, given the share of each frontier's that is still to come. */
  double[] demand(double[] sharesLeft) {
    double[] demand = new double[marginalFares.length];
    for (int at = 0; at < columns.length; at++) {
      for (int step = 0; step < columns[at].length; step++) {
        demand[columns[at][step]] +=
            sharesLeft[at] * frontiers.get(at).steps().get(step).extraDemand();
      }
    }
    return demand;
  }

  /**
   * Adds up the seats sold in each class, given the share of each column's demand that is served.
   */
  void addSeats(double[] sharesLeft, double[] served, Allocation.Count count, double[] byClass) {
    for (int at = 0; at < columns.length; at++) {
      double cheaper = 0;
      for (int index = columns[at].length - 1; index >= 0; index--) {
        Frontier.Step step = frontiers.get(at).steps().get(index);
        double share = served[columns[at][index]];
        double seats =
            switch (count) {
              case BY_WILLINGNESS -> share * step.extraDemand();
              case BY_FARE_PAID -> Math.max(0, share - cheaper) * step.demand();
            };
        byClass[step.fareClass()] += sharesLeft[at] * seats;
        cheaper = share;
      }
    }
  }
}
