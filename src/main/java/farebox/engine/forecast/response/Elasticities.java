package farebox.engine.forecast.response;

/**
 * The percent of sales lost to a price one percent above the usual one, when the first seats sell
 * and when the last do.
 */
public record Elasticities(double early, double late) {
  /** The least elasticity that any forecast has: customers always mind the price. */
  public static final double MIN = 0.1;

  public static final double MAX = 10;
}
