package farebox.engine.forecast.exposure;

import java.util.Arrays;

/** A value that changes at some times, which are added in order. It is reused for every day. */
final class Steps {
  private double[] times = new double[16];
  private double[] values = new double[16];
  private int count;

  void clear() {
    count = 0;
  }

  void add(double time, double value) {
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    times[count] = time;
    values[count++] = value;
  }

  int count() {
    return count;
  }

  /** When a step is taken; never, past the last. */
  double time(int step) {
    return step < count ? times[step] : Double.POSITIVE_INFINITY;
  }

  double value(int step) {
    return values[step];
  }

  /** The last step at or before a time, or −1. */
  int at(double time) {
    int low = -1;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
