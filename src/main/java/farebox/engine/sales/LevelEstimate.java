package farebox.engine.sales;

/**
 * What is known of a departure's level, the factor on all its demand: a gamma distribution. Parties
 * buy as a Poisson process, so after n sales where e were expected at a level of 1, the shape has
 * grown by n and the rate by e.
 */
public record LevelEstimate(double shape, double rate) {
  /** The level is 1, and no sale can change that. */
  public static final LevelEstimate CERTAIN = withSpread(0);

  /** A mean of 1 and this standard deviation. */
  public static LevelEstimate withSpread(double spread) {
    double shape = 1 / (spread * spread);
    return new LevelEstimate(shape, shape);
  }

  public boolean isCertain() {
    return Double.isInfinite(shape);
  }

  public double mean() {
    return isCertain() ? 1 : shape / rate;
  }

  /** The standard deviation as a share of the mean. */
  public double spread() {
    return 1 / Math.sqrt(shape);
  }

  public LevelEstimate after(double partiesSold, double partiesExpected) {
    return new LevelEstimate(shape + partiesSold, rate + partiesExpected);
  }
}
