package farebox.engine.forecast.exposure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fare level at which one product stood while one departure was on sale. */
final class PricePath {
  static final int CLOSED = -1;

  /**
   * A level that is known to have held at a moment.
   *
   * @param load the share of seats that were taken just then
   */
  record Observation(double time, int level, double load) {}

  private final Bins bins;
  private final Steps steps = new Steps();
  private final Steps loads;
  private final FareRule rule;
  private final double[] prices;
  private final double departs;

  PricePath(Bins bins, Steps loads, FareRule rule, double[] prices, double departs) {
    this.bins = bins;
    this.loads = loads;
    this.rule = rule;
    this.prices = prices;
    this.departs = departs;
  }

  void clear() {
    steps.clear();
    steps.add(Double.NEGATIVE_INFINITY, CLOSED);
  }

  /** Adds a change that is on record. It is no earlier than those so far. */
  void change(double time, int level) {
    if (steps.value(steps.count() - 1) != level) {
      steps.add(time, level);
    }
  }

  /** Adds the likeliest path between two times, through observations that lie between them. */
  void infer(double from, double until, List<Observation> observations) {
    Observation last = null;
    for (Observation next : observations) {
      if (last == null || last.level != next.level) {
        bridge(last == null ? from : last.time, next.time, last, next);
        change(next.time, next.level);
      }
      last = next;
    }
    bridge(last == null ? from : last.time, until, last, null);
  }

  private void bridge(
      double from, double until, @Nullable Observation last, @Nullable Observation next) {
    boolean byRule = followsRule(last) && followsRule(next);
    int first = loads.at(from);
    int sales = loads.at(Math.nextDown(until)) - first + 1;
    int step = first;
    for (double time = from; time < until; ) {
      double end = Math.min(until, Math.min(rule.nextChange(time, departs), loads.time(step + 1)));
      if (end > time) {
        double middle = (time + end) / 2;
        // A change is as likely to follow one of the sales as to come at any other time.
        double passed = ((step - first + 1.0) / sales + (middle - from) / (until - from)) / 2;
        change(
            time,
            byRule ? rule.level(loads.value(step), middle, departs) : between(last, next, passed));
        time = end;
      }
      step += loads.time(step + 1) <= time ? 1 : 0;
    }
  }

  private boolean followsRule(@Nullable Observation seen) {
    return seen == null || seen.level == rule.level(seen.load, seen.time, departs);
  }

  private static int between(
      @Nullable Observation last, @Nullable Observation next, double passed) {
    if (last == null) {
      return next == null ? CLOSED : next.level;
    }
    if (next == null) {
      return last.level;
    }
    if (last.level == CLOSED || next.level == CLOSED) {
      return passed < 0.5 ? last.level : next.level;
    }
    return (int) Math.round(last.level + passed * (next.level - last.level));
  }

  /**
   * The level that a sale met. A change at the same moment may be its effect or its cause, so of
   * the levels that held then, it is the one nearest to the price paid.
   */
  int levelMet(double time, double paid) {
    int step = steps.at(Math.nextDown(time));
    int met = (int) steps.value(step);
    while (steps.time(++step) == time) {
      int level = (int) steps.value(step);
      if (level != CLOSED
          && (met == CLOSED || Math.abs(prices[level] - paid) < Math.abs(prices[met] - paid))) {
        met = level;
      }
    }
    return met;
  }

  /** Adds the spells between two times in which the product was open and had seats. */
  void addSpells(double from, double until, int firstRow, Departure.Builder departure) {
    int step = steps.at(from);
    int load = loads.at(from);
    for (double time = from; time < until; ) {
      boolean full = loads.value(load) >= 1;
      double end = Math.min(until, steps.time(step + 1));
      while (loads.time(load + 1) <= end && (loads.value(load + 1) >= 1) == full) {
        load++;
      }
      end = Math.min(end, loads.time(load + 1));
      int level = (int) steps.value(step);
      if (end > time && level != CLOSED && !full) {
        departure.addSpell(
            firstRow + level, bins.position(departs - time), bins.position(departs - end));
      }
      time = end;
      step += steps.time(step + 1) <= time ? 1 : 0;
      load += loads.time(load + 1) <= time ? 1 : 0;
    }
  }
}
