package farebox.engine.season;

/**
 * How cautiously fares move where the response to price is only an estimate. A product with a list
 * of fares may always move to the next one, unless the limit is 0.
 *
 * @param maxBeyondTried by what share a fare may lie above the dearest that has been tried at about
 *     that time before departure, and the cheapest tried above it; infinite for no limit
 * @param maxChange by what share a departure's fare may rise in a night, before any further sale,
 *     and by what share its old fare may exceed the new one; infinite for no limit
 * @param variation the share of a service's nights on which its fares are a step off the plan's
 *     while nothing is known of the response to price. It shrinks as that becomes known
 */
public record GuardRails(double maxBeyondTried, double maxChange, double variation) {

  public static final GuardRails DEFAULTS = new GuardRails(0.25, 0.5, 0.2);

  public static final GuardRails NONE =
      new GuardRails(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  public GuardRails {
    if (!(maxBeyondTried >= 0 && maxChange >= 0 && variation >= 0 && variation <= 1)) {
      throw new IllegalArgumentException("The guard rails are out of range");
    }
  }
}
