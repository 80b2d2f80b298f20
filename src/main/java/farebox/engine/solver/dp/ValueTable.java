package farebox.engine.solver.dp;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A solved program's value of every state. Where memory does not allow every step it keeps some,
 * more of them near departure, and interpolates.
 */
public final class ValueTable implements BlockValue {

  private static final int MAX_KEPT_STEPS = 4096;

  /** In all the tables of one plan: 128 MB. */
  private static final double MAX_VALUES = 16e6;

  private final Block block;
  private final TimeSteps steps;

  /** The steps left, ascending from 0, at which values are kept. */
  private final int[] kept;

  private final double[][] values;

  private ValueTable(Builder from) {
    block = from.block;
    steps = from.steps;
    kept = from.kept;
    values = from.values;
  }

  public Block block() {
    return block;
  }

  TimeSteps steps() {
    return steps;
  }

  @Override
  public int[] resources() {
    return block.resources();
  }

  /** The value of a state when the problem was posed. */
  public double startValue(int state) {
    return values[values.length - 1][state];
  }

  /** The steps that are left after the one under way. */
  int stepsAfter(int period, double daysLeft) {
    return Math.min(steps.count(), steps.end() - 1 - steps.at(period, daysLeft));
  }

  /** How much more one state is worth than another, with so many steps left. */
  double difference(int stepsLeft, int state, int other) {
    int found = kept.length > steps.count() ? stepsLeft : Arrays.binarySearch(kept, stepsLeft);
    if (found >= 0) {
      return values[found][state] - values[found][other];
    }
    int above = -found - 1;
    double later = values[above - 1][state] - values[above - 1][other];
    double earlier = values[above][state] - values[above][other];
    return later
        + (earlier - later) * (stepsLeft - kept[above - 1]) / (kept[above] - kept[above - 1]);
  }

  @Override
  public double loss(
      int period, double daysLeft, IntUnaryOperator seatsLeft, int[] route, int sold) {
    int state = block.state(seatsLeft);
    return difference(
        stepsAfter(period, daysLeft), state, state - block.fall(seatsLeft, route, sold));
  }

  @Override
  public long storedValues() {
    return (long) values.length * values[0].length;
  }

  /** Takes a program's values step by step, from departure back. */
  static final class Builder {

    private final Block block;
    private final TimeSteps steps;
    private final int[] kept;
    private final double[][] values;
    private int next = 1;

    Builder(Block block, double[] finalValues, TimeSteps steps, double allStates) {
      this.block = block;
      this.steps = steps;
      int count = steps.count();
      int gaps =
          (int) Math.min(Math.min(count, MAX_KEPT_STEPS), Math.max(2, MAX_VALUES / allStates));
      kept = new int[gaps + 1];
      for (int at = 1; at <= gaps; at++) {
        kept[at] = at + (int) Math.round((count - gaps) * Math.pow(at / (double) gaps, 1.5));
      }
      values = new double[kept.length][];
      values[0] = finalValues;
    }

    void offer(int stepsLeft, double[] found) {
      if (kept[next] == stepsLeft) {
        values[next++] = found.clone();
      }
    }

    ValueTable build() {
      return new ValueTable(this);
    }
  }
}
