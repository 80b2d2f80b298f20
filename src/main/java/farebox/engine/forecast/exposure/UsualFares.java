package farebox.engine.forecast.exposure;

/**
 * The fare level that an operator usually charges at a load and a time, read off the prices paid.
 * Some operators count the days to a departure's hour and others count calendar days, so a rule is
 * learnt for each clock, and the one that explains more sales is kept.
 */
final class UsualFares {
  private final Bins steps;
  private final FareTree byHour;
  private final FareTree byDate;
  private boolean countsDates;

  UsualFares(int levels, double horizon) {
    steps = Bins.daily(horizon + 1);
    byHour = new FareTree(levels, steps.count());
    byDate = new FareTree(levels, steps.count());
  }

  /** Counts a sale, at the share of seats that were taken before it. */
  void add(double load, double time, double departs, int level) {
    byHour.add(load, steps.at(departs - time), level);
    byDate.add(load, steps.at(midnightAfter(departs) - time), level);
  }

  void learn() {
    countsDates = byDate.learn() > byHour.learn();
  }

  /** The commonest level. */
  int usual(double load, double time, double departs) {
    return leaf(load, time, departs).usual();
  }

  double mean(double load, double time, double departs) {
    return leaf(load, time, departs).mean();
  }

  private FareTree.Leaf leaf(double load, double time, double departs) {
    return (countsDates ? byDate : byHour).leaf(load, steps.at(origin(departs) - time));
  }

  /** The first moment after a time at which the level may change though the load does not. */
  double nextChange(double time, double departs) {
    for (int step = steps.at(origin(departs) - time); step < steps.count(); step++) {
      if (origin(departs) - steps.end(step) > time) {
        return origin(departs) - steps.end(step);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double origin(double departs) {
    return countsDates ? midnightAfter(departs) : departs;
  }

  private static double midnightAfter(double departs) {
    return Math.ceil(departs);
  }
}
