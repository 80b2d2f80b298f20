package farebox.engine.forecast.calendar;

import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The levels of several daily series, each the product of a shared part and a part of its own. */
public final class LevelCalendar {
  /** The series' own variances are tuned on this many of them. */
  private static final int TUNING_SERIES = 8;

  /**
   * One series, by day.
   *
   * @param exposures what each count would be expected to be at level 1; 0 where there is none
   */
  public record Series(String service, double[] counts, double[] exposures) {
    double size() {
      double count = 0;
      for (int day = 0; day < counts.length; day++) {
        count += exposures[day] > 0 ? counts[day] : 0;
      }
      return (count + 0.5) / (Arrays.stream(exposures).sum() + 0.5);
    }
  }

  private final Almanac almanac;
  private final List<Series> series;
  private final double[] sizes;
  private final LevelFilter shared;
  private final List<LevelFilter> own = new ArrayList<>();

  /** Fits at least one series. The factors that the almanac gives are applied here. */
  public LevelCalendar(Almanac almanac, List<Series> series, Progress progress) {
    this.almanac = almanac;
    this.series = series.stream().map(this::withGivenFactors).toList();
    sizes = this.series.stream().mapToDouble(Series::size).toArray();
    int days = series.get(0).counts.length;
    double[] counts = new double[days];
    double[] exposures = new double[days];
    for (int at = 0; at < sizes.length; at++) {
      Series each = this.series.get(at);
      for (int day = 0; day < days; day++) {
        counts[day] += each.exposures[day] > 0 ? each.counts[day] : 0;
        exposures[day] += sizes[at] * each.exposures[day];
      }
    }
    StateLayout terms = StateLayout.shared(almanac);
    shared =
        new LevelFilter(
            terms,
            Deviations.SHARED.tuned(
                trial -> new LevelFilter(terms, trial, counts, exposures).logLikelihood()),
            counts,
            exposures);
    // A single series is the shared one, unless it has events of its own.
    if (sizes.length > 1 || !almanac.eventsOf(series.get(0).service).isEmpty()) {
      followEach(progress);
    }
  }

  private Series withGivenFactors(Series each) {
    double[] exposures = new double[each.exposures.length];
    Arrays.setAll(
        exposures,
        day ->
            almanac.isFitted(day, each.service)
                ? each.exposures[day] * almanac.givenFactor(day, each.service)
                : 0);
    return new Series(each.service, each.counts, exposures);
  }

  private void followEach(Progress progress) {
    int tuning = Math.min(sizes.length, TUNING_SERIES);
    Deviations deviations =
        Deviations.OWN.tuned(
            trial ->
                IntStream.range(0, tuning)
                    .mapToDouble(at -> follow(at * sizes.length / tuning, trial).logLikelihood())
                    .sum());
    for (int at = 0; at < sizes.length; at++) {
      progress.report((double) at / sizes.length);
      own.add(follow(at, deviations));
    }
  }

  private LevelFilter follow(int at, Deviations deviations) {
    Series each = series.get(at);
    double[] exposures = new double[each.exposures.length];
    Arrays.setAll(exposures, day -> each.exposures[day] * sizes[at] * shared.levelAfter(day));
    return new LevelFilter(
        StateLayout.of(almanac, each.service), deviations, each.counts, exposures);
  }

  /** The part of a day's level that all series share, given the counts of the days before. */
  public LogLevel shared(int day) {
    return isWarm(day) ? shared.before(day) : shared.latest(day);
  }

  /** The part that is one series' own, but for its {@link #scale}. */
  public LogLevel own(int at, int day) {
    if (own.isEmpty()) {
      return LogLevel.ZERO;
    }
    return isWarm(day) ? own.get(at).before(day) : own.get(at).latest(day);
  }

  /** In its first two weeks a filter has yet to learn the weekdays, so the last state is better. */
  private static boolean isWarm(int day) {
    return day >= 14;
  }

  /** A series' size, times the factors that are given for a day. */
  public double scale(int at, int day) {
    return sizes[at] * almanac.givenFactor(day, series.get(at).service);
  }

  /** The median level of a day, as it was forecast on an earlier morning of the series. */
  public double forecast(int at, int morning, int day) {
    return scale(at, day) * factor(at, morning, day, StateLayout.TREND);
  }

  /** The factor of a day's events, given or learnt, as it was known on an earlier morning. */
  public double events(int at, int morning, int day) {
    return almanac.givenFactor(day, series.get(at).service)
        * (almanac.on(day).isEmpty() ? 1 : factor(at, morning, day, StateLayout.EVENTS));
  }

  private double factor(int at, int morning, int day, int fromTerm) {
    double logOwn = own.isEmpty() ? 0 : own.get(at).forecast(morning, day, fromTerm);
    return Math.exp(shared.forecast(morning, day, fromTerm) + logOwn);
  }

  /** The factor of a day's weekday on a series. Only the ratios between weekdays mean anything. */
  public double weekday(int at, int day) {
    double logOwn = own.isEmpty() ? 0 : own.get(at).part(day, StateLayout.WEEK, StateLayout.YEAR);
    return Math.exp(shared.part(day, StateLayout.WEEK, StateLayout.YEAR) + logOwn);
  }

  /** The factor of a day's time of year on all series. */
  public double season(int day) {
    return Math.exp(shared.part(day, StateLayout.YEAR, StateLayout.EVENTS));
  }

  /** The log of an event's factor on all series. */
  public LogLevel event(String name) {
    return shared.event(name);
  }

  /** The log of the factor of an event that is listed for one series' service. */
  public LogLevel event(String name, int at) {
    return own.isEmpty() ? LogLevel.ZERO : own.get(at).event(name);
  }
}
