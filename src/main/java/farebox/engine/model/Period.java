package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the sales horizon with constant demand. It lasts until the next one starts.
 *
 * @param slots equal steps with at most one arrival each; null for Poisson arrivals
 */
public record Period(double daysBefore, @Nullable Integer slots) {

  /** The fewest slots that hold this many arrivals, which are checked to within 1e-6. */
  public static int slotsFor(double arrivals) {
    return (int) Math.ceil(arrivals - 1e-6);
  }

  Period holding(double arrivals) {
    return slots == null ? this : new Period(daysBefore, Math.max(slots, slotsFor(arrivals)));
  }
}
