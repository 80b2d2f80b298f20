package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the sales horizon with constant demand. It lasts until the next one starts.
 *
 * @param slots equal steps with at most one arrival each; null for Poisson arrivals
 */
public record Period(double daysBefore, @Nullable Integer slots) {}
