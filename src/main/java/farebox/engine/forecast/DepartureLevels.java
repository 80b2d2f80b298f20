package farebox.engine.forecast;

import farebox.engine.forecast.DepartureLevel.Level;
import farebox.engine.forecast.calendar.Almanac;
import farebox.engine.forecast.calendar.LevelCalendar;
import farebox.engine.forecast.calendar.LogLevel;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * Each departure's level, from its sales set against what its prices and its time on sale would
 * lead one to expect. The calendar gives the prior, and the same day's sales update it.
 */
final class DepartureLevels {
  private static final double MIN_VARIANCE = 1e-4;

  private final List<LevelCalendar.Series> series = new ArrayList<>();
  private final LevelCalendar calendar;
  private final double dispersion;
  private final double ownVariance;

  DepartureLevels(
      HistoryLog log,
      Almanac almanac,
      Exposure exposure,
      PriceResponse response,
      Progress progress) {
    dispersion = exposure.dispersion();
    for (String service : log.assortment().services()) {
      series.add(
          new LevelCalendar.Series(
              service, new double[log.dayCount()], new double[log.dayCount()]));
    }
    for (ObservedDeparture departure : exposure.departures()) {
      LevelCalendar.Series own = series.get(departure.service());
      own.counts()[departure.day()] = departure.seats() / dispersion;
      own.exposures()[departure.day()] = response.expected(departure) / dispersion;
    }
    calendar = new LevelCalendar(almanac, series, progress);
    ownVariance = series.size() > 1 ? response.departureVariance() : 0;
  }

  LevelCalendar calendar() {
    return calendar;
  }

  /** By service. */
  List<DepartureLevel> on(int day) {
    LogLevel shared = calendar.shared(day);
    // The shared noise includes the mean of the services' own, which is not shared.
    double sharedVariance =
        Math.expm1(shared.lasting() + Math.max(0, shared.noise() - ownVariance / series.size()));
    double[] means = new double[series.size()];
    double[] variances = new double[means.length];
    double[] weights = new double[means.length];
    double allSold = 0;
    double allExpected = 0;
    for (int service = 0; service < means.length; service++) {
      LogLevel own = calendar.own(service, day);
      means[service] = calendar.scale(service, day) * shared.level() * own.level();
      variances[service] = ownVariance + Math.expm1(own.lasting());
      weights[service] = 1 / (1 + variances[service] * means[service] * expected(service, day));
      allSold += weights[service] * sold(service, day);
      allExpected += weights[service] * means[service] * expected(service, day);
    }
    List<DepartureLevel> levels = new ArrayList<>();
    for (int service = 0; service < means.length; service++) {
      double sold = sold(service, day);
      double expected = expected(service, day);
      Level ofDay =
          new Level(1, Math.sqrt(sharedVariance + MIN_VARIANCE))
              .given(
                  allSold - weights[service] * sold,
                  allExpected - weights[service] * means[service] * expected);
      double variance = (1 + ofDay.spread() * ofDay.spread()) * (1 + variances[service]) - 1;
      var before = new Level(means[service] * ofDay.mean(), Math.sqrt(variance));
      levels.add(
          new DepartureLevel(
              before, before.given(sold, expected), sold * dispersion, expected * dispersion));
    }
    return levels;
  }

  /**
   * A departure's count as the calendar expects it from the days before; 0 if it was not on sale.
   */
  double foreseen(int service, int day) {
    return calendar.scale(service, day)
        * calendar.shared(day).level()
        * calendar.own(service, day).level()
        * expected(service, day);
  }

  double sold(int service, int day) {
    return at(series.get(service).counts(), day);
  }

  private double expected(int service, int day) {
    return at(series.get(service).exposures(), day);
  }

  private static double at(double[] values, int day) {
    return day >= 0 && day < values.length ? values[day] : 0;
  }
}
