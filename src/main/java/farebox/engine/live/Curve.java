package farebox.engine.live;

import farebox.engine.sales.Control;

/** A cumulative count by days left, linear between its points and constant outside them. */
public record Curve(double[] daysLeft, double[] counts) {

  public double at(double days) {
    for (int point = 0; point < daysLeft.length; point++) {
      if (days >= daysLeft[point]) {
        return point == 0 ? counts[0] : between(daysLeft, counts, point, days);
      }
    }
    return last();
  }

  /** The days left when it first passes a count, or {@link Control#NEVER}. */
  double passes(double count) {
    for (int point = 0; point < counts.length; point++) {
      if (counts[point] > count) {
        return point == 0 ? daysLeft[0] : between(counts, daysLeft, point, count);
      }
    }
    return Control.NEVER;
  }

  double first() {
    return counts[0];
  }

  public double last() {
    return counts[counts.length - 1];
  }

  private static double between(double[] from, double[] to, int point, double value) {
    double share = (value - from[point - 1]) / (from[point] - from[point - 1]);
    return to[point - 1] + share * (to[point] - to[point - 1]);
  }
}
