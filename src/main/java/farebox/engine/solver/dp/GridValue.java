package farebox.engine.solver.dp;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One leg's value, piecewise linear in both seats and time (Barz et al., appendix). It keeps only
 * the slopes between a few levels of seats at a few times. The levels lie closer together where the
 * value bends most: at few seats, and near departure.
 */
public final class GridValue implements BlockValue {

  private static final double SPACING_EXPONENT = 1.5;

  private final int[] resources;
  private final TimeSteps steps;
  private final int[] stepsLeft;
  private final int[] seats;

  /** By time, and by the level of seats that a slope starts from. */
  private final double[][] slopes;

  public GridValue(ValueTable leg, int timeLevels, int seatLevels) {
    resources = leg.resources();
    steps = leg.steps();
    stepsLeft = levels(steps.count(), timeLevels);
    seats = levels(leg.block().seats(0), seatLevels);
    slopes = new double[stepsLeft.length][seats.length - 1];
    for (int time = 0; time < slopes.length; time++) {
      int left = stepsLeft[time];
      Arrays.setAll(
          slopes[time],
          at -> leg.difference(left, seats[at + 1], seats[at]) / (seats[at + 1] - seats[at]));
    }
  }

  private static int[] levels(int most, int gaps) {
    return IntStream.rangeClosed(0, gaps)
        .map(at -> (int) Math.round(most * Math.pow(at / (double) gaps, SPACING_EXPONENT)))
        .distinct()
        .toArray();
  }

  @Override
  public int[] resources() {
    return resources;
  }

  @Override
  public double loss(
      int period, double daysLeft, IntUnaryOperator seatsLeft, int[] route, int sold) {
    int left = Math.min(steps.count(), steps.end() - 1 - steps.at(period, daysLeft));
    if (left == 0) {
      return 0;
    }
    int time = gapHolding(stepsLeft, left);
    double earlier = (left - stepsLeft[time]) / (double) (stepsLeft[time + 1] - stepsLeft[time]);
    int last = seatsLeft.applyAsInt(resources[0]);
    double loss = 0;
    for (int seat = Math.min(last, seats[seats.length - 1]); seat > last - sold; seat--) {
      int gap = gapHolding(seats, seat);
      loss += (1 - earlier) * slopes[time][gap] + earlier * slopes[time + 1][gap];
    }
    return loss;
  }

  /** The gap whose upper level is the first at or above a value. */
  private static int gapHolding(int[] levels, int value) {
    int found = Arrays.binarySearch(levels, value);
    return (found >= 0 ? found : -found - 1) - 1;
  }

  @Override
  public long storedValues() {
    return (long) slopes.length * slopes[0].length;
  }
}
