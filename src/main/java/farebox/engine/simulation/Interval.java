package farebox.engine.simulation;

import org.jspecify.annotations.Nullable;

/**
 * A mean with its 95 % confidence interval.
 *
 * @param margin half the interval's width; null for a single replication, which gives no interval
 */
public record Interval(double mean, @Nullable Double margin) {
  /** Whether the interval holds zero. Without an interval, only an exact zero counts. */
  public boolean withinNoise() {
    return Math.abs(mean) <= (margin == null ? 0 : margin);
  }
}
