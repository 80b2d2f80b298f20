package farebox.engine.forecast;

/**
 * How much demand one service has on one date, as a multiple of that of the mean departure.
 *
 * @param before given everything but its own sales, so the same day's other services count
 * @param after given its own sales too
 * @param sold its seats so far, before cancellations
 * @param expected the seats that a departure of level 1 would have sold at the same prices
 */
public record DepartureLevel(Level before, Level after, double sold, double expected) {
  /**
   * A gamma distribution.
   *
   * @param spread its standard deviation over its mean
   */
  public record Level(double mean, double spread) {
    /** The posterior, once so much has sold where level 1 would have sold so much. */
    Level given(double sold, double expected) {
      double shape = 1 / (spread * spread);
      return new Level(
          mean * (shape + sold) / (shape + mean * expected), 1 / Math.sqrt(shape + sold));
    }
  }
}
