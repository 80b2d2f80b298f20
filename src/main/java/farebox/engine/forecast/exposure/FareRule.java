package farebox.engine.forecast.exposure;

import java.util.Arrays;

/**
 * The fare level that an operator usually charges at a load and a time, read off the prices paid.
 * It is a classification tree (CART, by Gini impurity), which finds a rule's thresholds exactly and
 * extends them to the states in which nothing was ever sold.
 */
final class FareRule {
  private static final int LOADS = 128;

  /** The fall in impurity, in sales, below which a split is taken for noise. */
  private static final double MIN_GAIN = 3;

  private final int levels;

  /** By load, bin and level. */
  private final int[][][] sales;

  private final int[][] usual;

  private record Box(int loadFrom, int loadTo, int binFrom, int binTo) {}

  private record Split(int at, double gain) {}

  FareRule(int levels, int bins) {
    this.levels = levels;
    sales = new int[LOADS][bins][levels];
    usual = new int[LOADS][bins];
  }

  /** Counts a sale, at the share of seats that were taken before it. */
  void add(double load, int bin, int level) {
    sales[step(load)][bin][level]++;
  }

  void learn() {
    grow(new Box(0, LOADS, 0, usual[0].length));
  }

  int level(double load, int bin) {
    return usual[step(load)][bin];
  }

  private static int step(double load) {
    return Math.max(0, Math.min(LOADS - 1, (int) (load * LOADS)));
  }

  private void grow(Box box) {
    int[][] byLoad = new int[box.loadTo - box.loadFrom][levels];
    int[][] byBin = new int[box.binTo - box.binFrom][levels];
    int[] all = new int[levels];
    for (int load = box.loadFrom; load < box.loadTo; load++) {
      for (int bin = box.binFrom; bin < box.binTo; bin++) {
        addTo(byLoad[load - box.loadFrom], sales[load][bin], 1);
        addTo(byBin[bin - box.binFrom], sales[load][bin], 1);
        addTo(all, sales[load][bin], 1);
      }
    }
    Split load = bestSplit(byLoad, all);
    Split bin = bestSplit(byBin, all);
    if (Math.max(load.gain, bin.gain) < MIN_GAIN) {
      fill(box, all);
    } else if (load.gain >= bin.gain) {
      grow(new Box(box.loadFrom, box.loadFrom + load.at, box.binFrom, box.binTo));
      grow(new Box(box.loadFrom + load.at, box.loadTo, box.binFrom, box.binTo));
    } else {
      grow(new Box(box.loadFrom, box.loadTo, box.binFrom, box.binFrom + bin.at));
      grow(new Box(box.loadFrom, box.loadTo, box.binFrom + bin.at, box.binTo));
    }
  }

  private void fill(Box box, int[] counts) {
    int commonest = 0;
    for (int level = 1; level < levels; level++) {
      commonest = counts[level] > counts[commonest] ? level : commonest;
    }
    for (int load = box.loadFrom; load < box.loadTo; load++) {
      Arrays.fill(usual[load], box.binFrom, box.binTo, commonest);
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
