package farebox.engine.solver.dp;

import farebox.engine.solver.assortment.Thresholds;
import java.util.Arrays;

/** {@link Thresholds}, sorted and summed so that the margin at any cost takes constant time. */
public final class MarginCurve {

  private static final int CELLS_PER_THRESHOLD = 4;

  /** Ascending, and then infinity. */
  private final double[] costs;

  /** What the thresholds from each one up would earn if the seat were free, and would sell. */
  private final double[] revenueFrom;

  private final double[] seatsFrom;

  /** Equal cells cover the costs. This is the first threshold in or above each. */
  private final int[] firstIn;

  private final double cellsPerCost;

  public MarginCurve(Thresholds thresholds) {
    int size = thresholds.size();
    costs = new double[size + 1];
    revenueFrom = new double[size + 1];
    seatsFrom = new double[size + 1];
    firstIn = new int[CELLS_PER_THRESHOLD * size + 2];
    cellsPerCost = size == 0 ? 1 : CELLS_PER_THRESHOLD * size / thresholds.highest();
    sort(thresholds);
    costs[size] = Double.POSITIVE_INFINITY;
    revenueFrom[size] = thresholds.base();
    for (int at = size - 1; at >= 0; at--) {
      revenueFrom[at] = revenueFrom[at + 1] + seatsFrom[at] * costs[at];
      seatsFrom[at] += seatsFrom[at + 1];
    }
  }

  /** Counts the thresholds into their cells, and inserts each in order within its own. */
  private void sort(Thresholds thresholds) {
    for (int at = 0; at < thresholds.size(); at++) {
      firstIn[Math.min(firstIn.length - 2, cell(thresholds.cost(at))) + 1]++;
    }
    for (int cell = 1; cell < firstIn.length; cell++) {
      firstIn[cell] += firstIn[cell - 1];
    }
    int[] free = Arrays.copyOf(firstIn, firstIn.length);
    for (int at = 0; at < thresholds.size(); at++) {
      double cost = thresholds.cost(at);
      int cell = Math.min(firstIn.length - 2, cell(cost));
      int place = free[cell]++;
      for (; place > firstIn[cell] && costs[place - 1] > cost; place--) {
        costs[place] = costs[place - 1];
        seatsFrom[place] = seatsFrom[place - 1];
      }
      costs[place] = cost;
      seatsFrom[place] = thresholds.seats(at);
    }
  }

  private int cell(double cost) {
    return Math.min(firstIn.length - 1, (int) (cost * cellsPerCost));
  }

  /** The first threshold above a cost of zero or more. */
  private int firstAbove(double cost) {
    int at = firstIn[cell(cost)];
    while (costs[at] <= cost) {
      at++;
    }
    return at;
  }

  public double marginAt(double cost) {
    int at = firstAbove(cost);
    return revenueFrom[at] - cost * seatsFrom[at];
  }

  public double seatsAt(double cost) {
    return seatsFrom[firstAbove(cost)];
  }
}
