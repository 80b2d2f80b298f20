package farebox.engine.forecast.calendar;

import static farebox.engine.forecast.calendar.StateLayout.PERSISTENCE;
import static farebox.engine.forecast.calendar.StateLayout.SWING;
import static farebox.engine.forecast.calendar.StateLayout.TREND;

import org.hipparchus.special.Gamma;

/**
 * A Kalman filter that has been run over one series of Poisson counts. Each day's level is given
 * the gamma distribution with the same log mean and variance, which is conjugate, so small counts
 * and zeros need no special care.
 */
final class LevelFilter {
  /** A day further than this many deviations from its forecast counts for less. */
  private static final double HUBER = 1.5;

  /** The daily variance of each weekday's own drift. */
  private static final double WEEKDAY_DRIFT = 2e-6;

  private final StateLayout terms;
  private final Deviations deviations;
  private final double[] state;
  private final double[][] covariance;

  /** By day: the state and the belief on its morning, and the level once its count was seen. */
  private final float[][] mornings;

  private final LogLevel[] forecasts;
  private final double[] levels;
  private double logLikelihood;

  /** Takes each day's count, and what it would be expected to be at level 1; 0 to skip the day. */
  LevelFilter(StateLayout terms, Deviations deviations, double[] counts, double[] exposures) {
    this.terms = terms;
    this.deviations = deviations;
    state = new double[terms.count()];
    state[TREND] = Math.log(startingLevel(counts, exposures));
    covariance = new double[state.length][state.length];
    double[] variances = terms.priorVariances(deviations);
    for (int term = 0; term < state.length; term++) {
      covariance[term][term] = variances[term];
    }
    mornings = new float[counts.length + 1][state.length];
    forecasts = new LogLevel[counts.length];
    levels = new double[counts.length];
    for (int day = 0; day < counts.length; day++) {
      keep(day);
      observe(day, counts[day], exposures[day]);
      advance();
    }
    keep(counts.length);
  }

  private static double startingLevel(double[] counts, double[] exposures) {
    double count = 0;
    double exposure = 0;
    for (int day = 0, seen = 0; day < counts.length && (seen < 14 || count < 10); day++) {
      if (exposures[day] > 0) {
        count += counts[day];
        exposure += exposures[day];
        seen++;
      }
    }
    return (count + 0.5) / (exposure + 0.5);
  }

  private void keep(int day) {
    for (int term = 0; term < state.length; term++) {
      mornings[day][term] = (float) state[term];
    }
  }

  private void observe(int day, double count, double exposure) {
    double[] weights = terms.weights(day, 0);
    double[] gains = covarianceTimes(weights);
    LogLevel forecast = belief(weights, gains, 0);
    forecasts[day] = forecast;
    levels[day] = forecast.level();
    if (exposure <= 0) {
      return;
    }
    // With digamma(a) ≈ log(a − ½), this gamma has the forecast's log mean and log variance.
    double precision = 1 / forecast.variance();
    double rate = precision * Math.exp(-forecast.mean());
    double shape = precision + 0.5;
    logLikelihood +=
        Gamma.logGamma(shape + count)
            - Gamma.logGamma(shape)
            - shape * Math.log1p(exposure / rate)
            - count * Math.log1p(rate / exposure);
    levels[day] = (shape + count) / (rate + exposure);
    double move = Math.log((precision + count) / (rate + exposure)) - forecast.mean();
    double learnt = exposure / (rate + exposure);
    double surprise = Math.abs(move) / Math.sqrt(learnt * forecast.variance());
    double trust = Math.min(1, HUBER / surprise);
    double weight = trust / (trust + (1 - trust) * (1 - learnt * forecast.lasting() * precision));
    update(gains, weight * move * precision, weight * learnt * precision);
  }

  private void update(double[] gains, double step, double information) {
    for (int row = 0; row < state.length; row++) {
      state[row] += gains[row] * step;
      double factor = gains[row] * information;
      double[] entries = covariance[row];
      for (int column = 0; column < entries.length; column++) {
        entries[column] -= factor * gains[column];
      }
    }
  }

  private void advance() {
    state[SWING] *= PERSISTENCE;
    for (int term = 0; term < state.length; term++) {
      covariance[SWING][term] *= PERSISTENCE;
      covariance[term][SWING] *= PERSISTENCE;
    }
    covariance[SWING][SWING] += swingVariance(1);
    covariance[TREND][TREND] += deviations.trend() * deviations.trend();
    for (int term = StateLayout.WEEK; term < StateLayout.YEAR; term++) {
      covariance[term][term] += WEEKDAY_DRIFT;
    }
  }

  private double swingVariance(int days) {
    return deviations.swing() * deviations.swing() * (1 - Math.pow(PERSISTENCE, 2.0 * days));
  }

  private double[] covarianceTimes(double[] weights) {
    double[] product = new double[weights.length];
    for (int row = 0; row < weights.length; row++) {
      double weight = weights[row];
      double[] entries = covariance[row];
      for (int column = 0; column < entries.length && weight != 0; column++) {
        product[column] += weight * entries[column];
      }
    }
    return product;
  }

  private LogLevel belief(double[] weights, double[] gains, double drift) {
    double mean = 0;
    double lasting = drift;
    for (int term = 0; term < weights.length; term++) {
      mean += weights[term] * state[term];
      lasting += weights[term] * gains[term];
    }
    return new LogLevel(mean, lasting, deviations.noise() * deviations.noise());
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** The mean level of one of the series' days, given its own count too. */
  double levelAfter(int day) {
    return levels[day];
  }

  /** The belief about a day, given all counts before it. */
  LogLevel before(int day) {
    return day >= 0 && day < forecasts.length ? forecasts[day] : latest(day);
  }

  /** The belief about a day from the last state, which knows that day only by its terms. */
  LogLevel latest(int day) {
    int ahead = Math.abs(day - forecasts.length);
    double[] weights = terms.weights(day, ahead);
    double drift = ahead * deviations.trend() * deviations.trend() + swingVariance(ahead);
    return belief(weights, covarianceTimes(weights), drift);
  }

  /** The log level of a day, from one term on, as it was forecast on an earlier morning. */
  double forecast(int morning, int day, int fromTerm) {
    double[] weights = terms.weights(day, day - morning);
    double mean = 0;
    for (int term = fromTerm; term < weights.length; term++) {
      mean += weights[term] * mornings[morning][term];
    }
    return mean;
  }

  /** The part of the last state's log level on a day that comes from some of its terms. */
  double part(int day, int fromTerm, int toTerm) {
    double[] weights = terms.weights(day, 0);
    double sum = 0;
    for (int term = fromTerm; term < toTerm; term++) {
      sum += weights[term] * state[term];
    }
    return sum;
  }

  /** An event's effect; zero if this filter has no term for it. */
  LogLevel event(String name) {
    int term = StateLayout.EVENTS + terms.events().indexOf(name);
    return term < StateLayout.EVENTS
        ? LogLevel.ZERO
        : new LogLevel(state[term], covariance[term][term], 0);
  }
}
