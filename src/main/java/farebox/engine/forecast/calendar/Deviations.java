package farebox.engine.forecast.calendar;

import java.util.function.ToDoubleFunction;

/**
 * How much each part of a level varies, as standard deviations of its log.
 *
 * @param trend from one day to the next
 * @param noise what a day shares with no other
 */
record Deviations(double trend, double swing, double year, double noise) {
  static final Deviations SHARED = new Deviations(0.006, 0.06, 0.13, 0.12);
  static final Deviations OWN = new Deviations(0.004, 0.06, 0.06, 0.12);

  /** The prior deviation of each one's log about its guess. */
  private static final double[] DOUBTS = {0.4, 0.8, 0.5, 0.8};

  private static final double[] STEPS = {0.6, 0.25};
  private static final int MAX_MOVES = 5;

  /** Climbs from this guess, one deviation at a time, to the best log likelihood and prior. */
  Deviations tuned(ToDoubleFunction<Deviations> logLikelihood) {
    double[] logFactors = new double[DOUBTS.length];
    double best = score(logFactors, logLikelihood);
    for (double step : STEPS) {
      for (int part = DOUBTS.length - 1; part >= 0; part--) {
        double before = best;
        best = climb(logFactors, part, step, best, logLikelihood);
        best = best > before ? best : climb(logFactors, part, -step, best, logLikelihood);
      }
    }
    return times(logFactors);
  }

  private double climb(
      double[] logFactors,
      int part,
      double step,
      double start,
      ToDoubleFunction<Deviations> logLikelihood) {
    double best = start;
    for (int move = 0; move < MAX_MOVES; move++) {
      logFactors[part] += step;
      double score = score(logFactors, logLikelihood);
      if (!(score > best)) {
        logFactors[part] -= step;
        break;
      }
      best = score;
    }
    return best;
  }

  private double score(double[] logFactors, ToDoubleFunction<Deviations> logLikelihood) {
    double score = logLikelihood.applyAsDouble(times(logFactors));
    for (int part = 0; part < DOUBTS.length; part++) {
      score -= Math.pow(logFactors[part] / DOUBTS[part], 2) / 2;
    }
    return score;
  }

  private Deviations times(double[] logFactors) {
    return new Deviations(
        trend * Math.exp(logFactors[0]),
        swing * Math.exp(logFactors[1]),
        year * Math.exp(logFactors[2]),
        noise * Math.exp(logFactors[3]));
  }
}
