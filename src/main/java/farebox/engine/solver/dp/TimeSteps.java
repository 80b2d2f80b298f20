package farebox.engine.solver.dp;

import farebox.engine.compiled.Horizon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The horizon in steps with at most one arrival each: a period's slots or, for Poisson arrivals,
 * equal steps short enough to stand in for continuous time. Such steps understate the variance a
 * little, which errs on the side of a bound.
 */
public final class TimeSteps {

  /** A horizon with more slots than this has them merged, as far as the arrivals allow. */
  private static final double MAX_SLOTS = 20_000;

  private final Horizon horizon;

  /** Each period's first step, and then the number of steps. */
  private final int[] first;

  private final int start;
  private final boolean midpoints;

  /**
   * Cuts the horizon.
   *
   * @param arrivals the parties that matter in each period
   * @param arrivalsPerStep the most that a step should expect, below 1
   */
  TimeSteps(Horizon horizon, double daysLeft, double[] arrivals, double arrivalsPerStep) {
    this.horizon = horizon;
    double allSlots = IntStream.range(0, arrivals.length).mapToDouble(horizon::slots).sum();
    first = new int[arrivals.length + 1];
    for (int period = 0; period < arrivals.length; period++) {
      int slots = horizon.slots(period);
      double steps = Math.max(1, Math.ceil(arrivals[period] / arrivalsPerStep));
      if (slots > 0) {
        steps = Math.min(slots, Math.max(steps, Math.ceil(slots * (MAX_SLOTS / allSlots))));
      }
      first[period + 1] = (int) Math.min(Integer.MAX_VALUE, first[period] + steps);
    }
    start = daysLeft > 0 ? at(horizon.periodAt(daysLeft), daysLeft) : end();
    midpoints = false;
  }

  private TimeSteps(TimeSteps same, boolean midpoints) {
    horizon = same.horizon;
    first = same.first;
    start = same.start;
    this.midpoints = midpoints;
  }

  /**
   * The same steps, for a program that takes a seat's cost from the middle of each Poisson step and
   * not from its end. Far longer steps are then as accurate, but the values are no bound.
   */
  public TimeSteps atMidpoints() {
    return new TimeSteps(this, true);
  }

  boolean hasMidpoints() {
    return midpoints;
  }

  boolean isPoisson(int period) {
    return horizon.slots(period) == 0;
  }

  /** The step under way when the problem was posed. */
  public int start() {
    return start;
  }

  /** The step after the last. */
  public int end() {
    return first[first.length - 1];
  }

  /** The number of steps from the start to departure. */
  public int count() {
    return end() - start;
  }

  public int at(int period, double daysLeft) {
    return first[period] + horizon.stepAt(period, daysLeft, stepsIn(period));
  }

  public int periodCount() {
    return first.length - 1;
  }

  public int stepsIn(int period) {
    return first[period + 1] - first[period];
  }

  public int periodOf(int step) {
    int found = Arrays.binarySearch(first, step);
    return found >= 0 ? found : -found - 2;
  }

  /** The days left in the middle of a step. */
  public double daysLeft(int step) {
    int period = periodOf(step);
    double passed = (step - first[period] + 0.5) / stepsIn(period);
    return horizon.start(period) - passed * horizon.days(period);
  }
}
