package farebox.server.estimate.view;

import farebox.engine.text.NumberText;

/** Writes the factors and times in the sentences about an estimate. */
final class Phrases {
  private Phrases() {}

  /** A factor of 1.25 as +25%. */
  static String change(double factor) {
    return (Math.round(100 * (factor - 1)) > 0 ? "+" : "") + NumberText.percent(factor - 1);
  }

  /** A factor of 1.25 as "25% above". */
  static String aboveOrBelow(double factor) {
    return NumberText.percent(Math.abs(factor - 1)) + (factor < 1 ? " below" : " above");
  }

  static String days(double days) {
    return days < 1
        ? NumberText.count(24 * days, "hour")
        : NumberText.significant(days, 3) + (days == 1 ? " day" : " days");
  }
}
