package farebox.engine.forecast.calendar;

import farebox.engine.history.Event;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout of a filter's state, and what each of its terms counts for on a day. */
final class StateLayout {
  static final int TREND = 0;
  static final int SWING = 1;
  static final int WEEK = 2;
  static final int YEAR = WEEK + 7;
  static final int HARMONICS = 6;
  static final int EVENTS = YEAR + 2 * HARMONICS;

  /** The share of a swing that is left a day later. */
  static final double PERSISTENCE = 0.7;

  /** The work grows with the square of the terms, so the rarest events get none. */
  private static final int MAX_SHARED_EVENTS = 150;

  private static final int MAX_OWN_EVENTS = 20;

  private static final double WEEKDAY_DEVIATION = 0.25;
  private static final double EVENT_DEVIATION = 0.3;

  /** By how much one service's answer to an event differs from that of all. */
  private static final double EVENT_DIFFERENCE = 0.1;

  /** The harmonic at which the year's prior variance has halved. */
  private static final double YEAR_DETAIL = 2;

  /** Cosines and sines for each day of four years, after which they repeat. */
  private static final double[][] WAVES = waves(1461);

  private final Almanac almanac;
  private final @Nullable String service;
  private final List<String> events;
  private final int firstHeard;

  private StateLayout(
      Almanac almanac, @Nullable String service, List<String> own, List<String> others) {
    this.almanac = almanac;
    this.service = service;
    events = Stream.concat(own.stream(), others.stream()).distinct().toList();
    firstHeard = own.size();
  }

  /** The terms of all series together. */
  static StateLayout shared(Almanac almanac) {
    return new StateLayout(
        almanac, null, first(almanac.sharedEvents(), MAX_SHARED_EVENTS), List.of());
  }

  /** The terms by which a series of this service departs from all. */
  static StateLayout of(Almanac almanac, String service) {
    return new StateLayout(
        almanac,
        service,
        first(almanac.eventsOf(service), MAX_OWN_EVENTS),
        first(almanac.sharedEvents(), MAX_OWN_EVENTS));
  }

  private static List<String> first(List<String> names, int count) {
    return names.subList(0, Math.min(count, names.size()));
  }

  private static double[][] waves(int days) {
    double[][] waves = new double[days][2 * HARMONICS];
    for (int day = 0; day < days; day++) {
      for (int harmonic = 0; harmonic < HARMONICS; harmonic++) {
        double angle = 2 * Math.PI * (harmonic + 1) * day / (days / 4.0);
        waves[day][2 * harmonic] = Math.cos(angle);
        waves[day][2 * harmonic + 1] = Math.sin(angle);
      }
    }
    return waves;
  }

  int count() {
    return EVENTS + events.size();
  }

  List<String> events() {
    return events;
  }

  double[] priorVariances(Deviations deviations) {
    double[] variances = new double[count()];
    variances[TREND] = 0.25;
    variances[SWING] = deviations.swing() * deviations.swing();
    Arrays.fill(variances, WEEK, YEAR, WEEKDAY_DEVIATION * WEEKDAY_DEVIATION);
    double all = 0;
    for (int wave = 0; wave < 2 * HARMONICS; wave++) {
      int harmonic = wave / 2 + 1;
      variances[YEAR + wave] = 1 / (1 + Math.pow(harmonic / YEAR_DETAIL, 2));
      all += variances[YEAR + wave] / 2;
    }
    for (int term = YEAR; term < EVENTS; term++) {
      variances[term] *= deviations.year() * deviations.year() / all;
    }
    for (int event = 0; event < events.size(); event++) {
      variances[EVENTS + event] =
          Math.pow(event < firstHeard ? EVENT_DEVIATION : EVENT_DIFFERENCE, 2);
    }
    return variances;
  }

  /** The weight of each term on a day that lies so many days after that of the state. */
  double[] weights(int day, int ahead) {
    double[] weights = new double[count()];
    weights[TREND] = 1;
    weights[SWING] = ahead == 0 ? 1 : Math.pow(PERSISTENCE, Math.abs(ahead));
    weights[WEEK + almanac.weekday(day)] = 1;
    double[] waves = WAVES[Math.floorMod(almanac.firstDay() + day, WAVES.length)];
    System.arraycopy(waves, 0, weights, YEAR, waves.length);
    for (Event event : almanac.on(day)) {
      if (Almanac.isLearnt(event) && (event.service() == null || event.service().equals(service))) {
        int at = events.indexOf(event.name());
        if (at >= 0) {
          weights[EVENTS + at] = 1;
        }
      }
    }
    return weights;
  }
}
