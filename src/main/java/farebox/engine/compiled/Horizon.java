package farebox.engine.compiled;

import farebox.engine.model.Period;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** The sales horizon. Time is told in days left until departure, so it counts down. */
public final class Horizon {

  /** Keeps a time on the edge between two slots in the later one, despite rounding. */
  private static final double EDGE = 1e-9;

  /** When each period starts, and then 0 for departure. */
  private final double[] starts;

  private final int[] slots;

  Horizon(List<Period> periods) {
    starts =
        DoubleStream.concat(periods.stream().mapToDouble(Period::daysBefore), DoubleStream.of(0))
            .toArray();
    slots =
        periods.stream()
            .mapToInt(period -> Objects.requireNonNullElse(period.slots(), 0))
            .toArray();
  }

  public int periodCount() {
    return slots.length;
  }

  /** The days left when sales open. */
  public double length() {
    return starts[0];
  }

  public double start(int period) {
    return starts[period];
  }

  public double end(int period) {
    return starts[period + 1];
  }

  public double days(int period) {
    return starts[period] - starts[period + 1];
  }

  /** A period's steps, each with at most one arrival; 0 where arrivals are Poisson. */
  public int slots(int period) {
    return slots[period];
  }

  /** The period of a time. Its start belongs to a period, and departure to the last. */
  public int periodAt(double daysLeft) {
    return periodAt(daysLeft, 0);
  }

  /** The same, searching on from a period that is known not to be later. */
  public int periodAt(double daysLeft, int from) {
    int period = from;
    while (period + 1 < slots.length && daysLeft <= starts[period + 1]) {
      period++;
    }
    return period;
  }

  /** Which of a period's equal steps a time within the period falls in, from 0. */
  public int stepAt(int period, double daysLeft, int steps) {
    return Math.min(steps - 1, (int) ((starts[period] - daysLeft) / days(period) * steps + EDGE));
  }

  /** The share of a period's arrivals that is still to come. The slot under way counts as such. */
  public double shareLeft(int period, double daysLeft) {
    if (daysLeft >= start(period)) {
      return 1;
    }
    if (daysLeft <= end(period)) {
      return 0;
    }
    int steps = slots[period];
    return steps == 0
        ? (daysLeft - end(period)) / days(period)
        : (steps - stepAt(period, daysLeft, steps)) / (double) steps;
  }
}
