package farebox.engine.solver.assortment;

import java.util.Arrays;

/**
 * The best margin against the cost of one seat, as {@code base + Σ seats × max(0, threshold −
 * cost)}. For a fare ladder the thresholds are its transformed fares (Fiig et al.); any other
 * market takes the same form, so one dynamic program serves both kinds of demand.
 */
public final class Thresholds {

  private double[] costs = new double[2];
  private double[] seats = new double[2];
  private int size;
  private double base;

  public int size() {
    return size;
  }

  /** The cost above which a threshold's seats are no longer worth selling. */
  public double cost(int threshold) {
    return costs[threshold];
  }

  public double seats(int threshold) {
    return seats[threshold];
  }

  /** The margin that is earned without the seat. */
  public double base() {
    return base;
  }

  public void addBase(double margin) {
    base += margin;
  }

  /** Seats are never worth less than nothing, so a threshold at or below 0 is dropped. */
  public void add(double cost, double sold) {
    if (cost <= 0) {
      return;
    }
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      seats = Arrays.copyOf(seats, 2 * size);
    }
    costs[size] = cost;
    seats[size++] = sold;
  }

  /** Adds a share of other thresholds, whose sales also take seats elsewhere at a cost. */
  public void addShifted(Thresholds other, double costElsewhere, double share) {
    for (int at = 0; at < other.size; at++) {
      add(other.costs[at] - costElsewhere, other.seats[at] * share);
    }
  }

  public double highest() {
    double highest = 0;
    for (int at = 0; at < size; at++) {
      if (costs[at] > highest) {
        highest = costs[at];
      }
    }
    return highest;
  }

  /**
   * Merges the thresholds that fall into one of so many equal cells at their mean. That changes the
   * margin only for costs within the cell.
   */
  public void mergeInto(int cells) {
    if (size <= cells) {
      return;
    }
    double cellsPerCost = cells / highest();
    double[] revenue = new double[cells + 1];
    double[] sold = new double[cells + 1];
    for (int at = 0; at < size; at++) {
      int cell = Math.min(cells, (int) (costs[at] * cellsPerCost));
      revenue[cell] += costs[at] * seats[at];
      sold[cell] += seats[at];
    }
    size = 0;
    for (int cell = 0; cell <= cells; cell++) {
      if (sold[cell] > 0) {
        add(revenue[cell] / sold[cell], sold[cell]);
      }
    }
  }

  public void clear() {
    size = 0;
    base = 0;
  }
}
