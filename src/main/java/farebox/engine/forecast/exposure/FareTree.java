package farebox.engine.forecast.exposure;

import java.util.Arrays;

/**
 * A classification tree (CART, by Gini impurity) of the fare level by load and time step. It finds
 * a rule's thresholds exactly and extends them to the states in which nothing was ever sold.
 */
final class FareTree {
  private static final int LOADS = 128;

  /** The fall in impurity, in sales, below which a split is taken for noise. */
  private static final double MIN_GAIN = 3;

  private final int levels;

  /** By load, step and level. */
  private final int[][][] sales;

  private final Leaf[][] leaves;
  private int explained;

  /** The commonest level of the sales in one box, and their mean. */
  record Leaf(int usual, double mean) {}

  private record Box(int loadFrom, int loadTo, int stepFrom, int stepTo) {}

  private record Split(int at, double gain) {}

  FareTree(int levels, int steps) {
    this.levels = levels;
    sales = new int[LOADS][steps][levels];
    leaves = new Leaf[LOADS][steps];
    Arrays.stream(leaves)
        .forEach(row -> Arrays.fill(row, new Leaf((levels - 1) / 2, (levels - 1) / 2.0)));
  }

  /** Counts a sale, at the share of seats that were taken before it. */
  void add(double load, int step, int level) {
    sales[band(load)][step][level]++;
  }

  /** Returns how many of the sales it then gets right. */
  int learn() {
    grow(new Box(0, LOADS, 0, leaves[0].length));
    return explained;
  }

  Leaf leaf(double load, int step) {
    return leaves[band(load)][step];
  }

  private static int band(double load) {
    return Math.max(0, Math.min(LOADS - 1, (int) (load * LOADS)));
  }

  private void grow(Box box) {
    int[][] byLoad = new int[box.loadTo - box.loadFrom][levels];
    int[][] byStep = new int[box.stepTo - box.stepFrom][levels];
    int[] all = new int[levels];
    for (int load = box.loadFrom; load < box.loadTo; load++) {
      for (int step = box.stepFrom; step < box.stepTo; step++) {
        addTo(byLoad[load - box.loadFrom], sales[load][step], 1);
        addTo(byStep[step - box.stepFrom], sales[load][step], 1);
        addTo(all, sales[load][step], 1);
      }
    }
    Split load = bestSplit(byLoad, all);
    Split step = bestSplit(byStep, all);
    if (Math.max(load.gain, step.gain) < MIN_GAIN) {
      fill(box, all);
    } else if (load.gain >= step.gain) {
      grow(new Box(box.loadFrom, box.loadFrom + load.at, box.stepFrom, box.stepTo));
      grow(new Box(box.loadFrom + load.at, box.loadTo, box.stepFrom, box.stepTo));
    } else {
      grow(new Box(box.loadFrom, box.loadTo, box.stepFrom, box.stepFrom + step.at));
      grow(new Box(box.loadFrom, box.loadTo, box.stepFrom + step.at, box.stepTo));
    }
  }

  private void fill(Box box, int[] counts) {
    int commonest = 0;
    double sum = 0;
    for (int level = 1; level < levels; level++) {
      commonest = counts[level] > counts[commonest] ? level : commonest;
      sum += (double) level * counts[level];
    }
    explained += counts[commonest];
    var leaf = new Leaf(commonest, sum / Math.max(1, Arrays.stream(counts).sum()));
    for (int load = box.loadFrom; load < box.loadTo; load++) {
      Arrays.fill(leaves[load], box.stepFrom, box.stepTo, leaf);
    }
  }

  private Split bestSplit(int[][] slices, int[] all) {
    int[] before = new int[levels];
    int[] after = all.clone();
    var best = new Split(0, 0);
    for (int at = 1; at < slices.length; at++) {
      addTo(before, slices[at - 1], 1);
      addTo(after, slices[at - 1], -1);
      double gain = purity(before) + purity(after) - purity(all);
      best = gain > best.gain ? new Split(at, gain) : best;
    }
    return best;
  }

  private static double purity(int[] counts) {
    double sum = 0;
    double squares = 0;
    for (int count : counts) {
      sum += count;
      squares += (double) count * count;
    }
    return sum == 0 ? 0 : squares / sum;
  }

  private static void addTo(int[] sums, int[] counts, int sign) {
    for (int level = 0; level < sums.length; level++) {
      sums[level] += sign * counts[level];
    }
  }
}
