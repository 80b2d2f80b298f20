package farebox.engine.forecast.calendar;

/**
 * What is believed of the log of one day's level: a normal distribution.
 *
 * @param lasting the variance of the terms that carry over to other days
 * @param noise the variance of the day's own
 */
public record LogLevel(double mean, double lasting, double noise) {
  static final LogLevel ZERO = new LogLevel(0, 0, 0);

  public double variance() {
    return lasting + noise;
  }

  /** The mean of the level itself. */
  public double level() {
    return Math.exp(mean + variance() / 2);
  }
}
