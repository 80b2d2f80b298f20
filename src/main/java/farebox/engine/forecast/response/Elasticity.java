package farebox.engine.forecast.response;

/**
 * The percent of sales that are lost to a price one percent higher.
 *
 * @param low with {@code high}, a band that holds the truth with a chance of 80 %
 * @param fromData the share of the estimate that comes from the sales, 0 to 1; the rest is assumed
 */
public record Elasticity(double value, double low, double high, double fromData) {
  Elasticity times(double factor) {
    return new Elasticity(factor * value, factor * low, factor * high, fromData);
  }
}
