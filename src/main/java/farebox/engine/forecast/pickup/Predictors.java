package farebox.engine.forecast.pickup;

import farebox.engine.forecast.calendar.LevelCalendar;
import java.util.function.IntPredicate;

/**
 * Walks one pool through its mornings, and gives the simple forecasts that the regression blends.
 */
final class Predictors {
  /** The weight of each predictor until a history says otherwise, in the order of {@link #at}. */
  static final double[] PRIOR = {1, 0, 0, 0.3, 0.15, 0.35, 0.1, 0.1, 0, 0.3};

  /** The same for a history of totals alone, in which only the calendar has much to say. */
  static final double[] PRIOR_FOR_TOTALS = {1, 0, 0.1, 0.9, 0, 0, 0, 0, 0, 0};

  /** The days after which a past day counts for half in the usual figures. */
  private static final double HALF_LIFE = 180;

  /** The slots at which the bands start whose recent bookings are compared with the usual. */
  private static final int[] BANDS = {0, 3, 10, 30, 90, Integer.MAX_VALUE};

  /** A ratio of seats is drawn towards 1 as if so many more had been expected and seen. */
  private static final double RATIO_WEIGHT = 3;

  private static final int PACE_DAYS = 14;
  private static final int NEIGHBOURS = 3;
  private static final int YEAR = 364;

  private final BookingCurves curves;
  private final LevelCalendar calendar;
  private final int pool;
  private final IntPredicate counts;
  private final int firstMorning;

  /** Weighted sums over the past days, by slot or lead; the weekdays have theirs first. */
  private final double[][] weights;

  private final double[][] pickups;
  private final double[][] held;
  private final double[] booked;
  private final double[] kept;
  private final double[] heldAll;
  private int morning;
  private int paceMorning = -1;
  private final double[] weekPace = new double[BANDS.length - 1];
  private final double[] monthPace = new double[BANDS.length - 1];

  private static final int ALL = 7;

  /** Takes the days that {@code counts} accepts for those on which the pool was for sale. */
  Predictors(
      BookingCurves curves,
      LevelCalendar calendar,
      int pool,
      IntPredicate counts,
      int firstMorning) {
    this.curves = curves;
    this.calendar = calendar;
    this.pool = pool;
    this.counts = counts;
    this.firstMorning = firstMorning;
    weights = new double[ALL + 1][curves.slots()];
    pickups = new double[ALL + 1][curves.slots()];
    held = new double[ALL + 1][curves.slots()];
    booked = new double[curves.slots()];
    kept = new double[curves.slots()];
    heldAll = new double[curves.slots()];
  }

  /** Learns from the days before a later morning. */
  void advanceTo(int later) {
    for (; morning < later; morning++) {
      if (counts.test(morning)) {
        learn(morning);
      }
    }
  }

  private void learn(int day) {
    double weight = Math.pow(2, day / HALF_LIFE);
    double plain = weight / calendar.events(pool, day + 1, day);
    // An export that starts on a booking date lacks the early slots of its first travel days.
    for (int lead = 0; lead < curves.slots() && day - lead >= firstMorning; lead++) {
      for (int group = day % 7; group <= ALL; group = group == ALL ? ALL + 1 : ALL) {
        weights[group][lead] += weight;
        pickups[group][lead] += plain * curves.pickup(day, lead);
        held[group][lead] += plain * curves.held(day, lead);
      }
      booked[lead] += plain * curves.booked(day, lead);
      kept[lead] += weight * curves.kept(day, lead);
      heldAll[lead] += weight * curves.held(day, lead);
    }
  }

  /** The furthest lead, up to this one, that some past day has shown. */
  private int seen(int lead) {
    int seen = Math.min(lead, curves.slots() - 1);
    while (seen > 0 && weights[ALL][seen] == 0) {
      seen--;
    }
    return seen;
  }

  /** Bookings in later slots have no usual figure to be compared with. */
  private int comparableSlots() {
    return Math.min(seen(curves.slots()) + 1, curves.slots() - 1);
  }

  private double usual(double[] sums, int lead) {
    return weights[ALL][lead] == 0 ? 0 : sums[lead] / weights[ALL][lead];
  }

  /** A weekday's mean, drawn towards that of all days as if by half a day's data. */
  private double usual(double[][] sums, int day, int lead) {
    double prior = Math.pow(2, morning / HALF_LIFE) / 2;
    return (sums[day % 7][lead] + prior * usual(sums[ALL], lead))
        / (weights[day % 7][lead] + prior);
  }

  /** The share of the seats held at a lead that are usually not cancelled. */
  double survival(int lead) {
    int seen = seen(lead);
    return heldAll[seen] == 0 ? 1 : kept[seen] / heldAll[seen];
  }

  /**
   * The predictors of a day's final seats on the present morning: the seats that will survive;
   * those that will not; the weekday's usual pickup; the calendar's; the usual one at the pace of
   * all bookings in the last week, and in the last month; at the pace of the day's own, and of its
   * neighbours'; in proportion to the seats held; and how last year's changed over the same weeks.
   */
  double[] at(int lead) {
    int day = morning + lead;
    int seen = seen(lead);
    double events = calendar.events(pool, morning, day);
    double usual =
        events * usual(pickups, day, seen) * curves.shareToCome(lead) / curves.shareToCome(seen);
    double seats = curves.held(day, lead);
    double all = usual(pickups[ALL], seen);
    measurePace();
    return new double[] {
      seats * survival(lead),
      seats * (1 - survival(lead)),
      usual,
      curves.shareToCome(lead) * calendar.forecast(pool, morning, day),
      usual * paceUpTo(weekPace, seen),
      usual * paceUpTo(monthPace, seen),
      usual * ownPace(day, day, events * ratio(usual(pickups, day, seen), all)),
      usual * ownPace(day - NEIGHBOURS, day + NEIGHBOURS, 1),
      usual * ratio(seats, events * usual(held, day, seen)),
      usual * lastYearsChange(day, seen)
    };
  }

  private static double ratio(double seats, double expected) {
    return (seats + RATIO_WEIGHT) / (expected + RATIO_WEIGHT);
  }

  private void measurePace() {
    if (paceMorning == morning) {
      return;
    }
    paceMorning = morning;
    int slots = comparableSlots();
    for (int band = 0; band < weekPace.length; band++) {
      double seats = 0;
      double expected = 0;
      for (int ago = 1; ago <= 28; ago++) {
        for (int slot = BANDS[band]; slot < Math.min(BANDS[band + 1], slots); slot++) {
          int day = morning - ago + slot;
          if (morning - ago >= firstMorning && day >= 0 && counts.test(day)) {
            seats += curves.booked(day, slot);
            expected += usual(booked, slot);
          }
        }
        weekPace[band] = ago == 7 ? ratio(seats, expected) : weekPace[band];
      }
      monthPace[band] = ratio(seats, expected);
    }
  }

  /** The mean of the bands' paces over the pickup at a lead. */
  private double paceUpTo(double[] paces, int lead) {
    double sum = 0;
    double before = 0;
    for (int band = 0; band < paces.length && BANDS[band] <= lead; band++) {
      double upTo = usual(pickups[ALL], Math.min(lead, BANDS[band + 1] - 1));
      sum += paces[band] * (upTo - before);
      before = upTo;
    }
    return before == 0 ? 1 : sum / before;
  }

  /** The latest bookings for some days, over the usual for days so far ahead. */
  private double ownPace(int firstDay, int lastDay, double factor) {
    int slots = comparableSlots();
    double seats = 0;
    double expected = 0;
    for (int day = Math.max(0, firstDay); day <= lastDay; day++) {
      int from = Math.max(0, day - morning + 1);
      int to = counts.test(day) ? Math.min(from + PACE_DAYS, slots) : 0;
      for (int slot = from; slot < to && day - slot >= firstMorning; slot++) {
        seats += curves.booked(day, slot);
        expected += usual(booked, slot);
      }
    }
    return ratio(seats, factor * expected);
  }

  /** By what share last year's pickup around this day differed from that around this morning. */
  private double lastYearsChange(int day, int lead) {
    if (morning - YEAR - 21 - lead < firstMorning
        || morning < YEAR + 21
        || day - YEAR + 10 >= morning) {
      return 0;
    }
    double then = meanPickup(morning - YEAR - 21, 28, lead);
    double ahead = meanPickup(day - YEAR - 10, 21, lead);
    double change = (ahead - then) / (usual(pickups[ALL], lead) + 1);
    return Double.isNaN(change) ? 0 : Math.max(-1, Math.min(1, change));
  }

  private double meanPickup(int from, int days, int lead) {
    double sum = 0;
    int counted = 0;
    for (int day = from; day < from + days; day++) {
      if (counts.test(day)) {
        sum += curves.pickup(day, lead);
        counted++;
      }
    }
    return sum / counted;
  }
}
