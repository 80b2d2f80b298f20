package farebox.engine.forecast.exposure;

import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The stretch of time that an export covers, in the days and times of {@link SalesHistory}.
 *
 * @param firstDay the first travel day
 * @param lastDay the last that is on sale or has a sale
 * @param from the start of the day of the first booking
 * @param until the time of knowing, or the end of an export that stopped well before that
 * @param horizon the whole days before departure within which nearly all seats are booked
 */
public record HistorySpan(int firstDay, int lastDay, double from, double until, int horizon) {
  /** Rows further from the time of knowing say little, and are often slips in the year. */
  private static final int MAX_DAYS_BACK = 6 * 365;

  private static final int MAX_DAYS_AHEAD = 2 * 365;
  private static final double WITHIN_HORIZON = 0.999;
  private static final double ROUNDING = 1e-4;

  /** An export has stopped if it has been silent for this many of its mean gaps, and two days. */
  private static final double SILENT_GAPS = 20;

  /**
   * Takes a history with at least one sale, and the time of day at which each row's service left.
   */
  static HistorySpan of(SalesHistory history, IntToDoubleFunction departs) {
    Sales sales = history.sales();
    boolean timed = sales.timing() != Timing.NONE;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < sales.size(); row++) {
      double stamp = timed ? sales.bookedAt(row) : sales.travelDay(row);
      first = Math.min(first, stamp);
      last = Math.max(last, stamp);
    }
    double silence = timed ? Math.max(2, SILENT_GAPS * (last - first) / sales.size()) : 0;
    double ends = Math.floor(last) + 1;
    double until = history.asOf() - ends > silence ? ends : history.asOf();
    int today = (int) Math.floor(until);
    int firstDay = today;
    int lastDay = today;
    long[] byLead = new long[MAX_DAYS_AHEAD + 1];
    for (int row = 0; row < sales.size(); row++) {
      int day = sales.travelDay(row);
      if (day >= today - MAX_DAYS_BACK && day <= today + MAX_DAYS_AHEAD) {
        firstDay = Math.min(firstDay, day);
        lastDay = Math.max(lastDay, day);
        double lead =
            timed
                ? Math.ceil(day + departs.applyAsDouble(row) - sales.bookedAt(row) - ROUNDING)
                : 0;
        byLead[(int) Math.max(0, Math.min(MAX_DAYS_AHEAD, lead))]++;
      }
    }
    int horizon = horizon(byLead);
    return new HistorySpan(
        firstDay,
        Math.max(lastDay, today + horizon + 1),
        Math.floor(first),
        timed ? until : today,
        Math.max(1, horizon));
  }

  private static int horizon(long[] byLead) {
    Arrays.parallelPrefix(byLead, Long::sum);
    int lead = 0;
    while (byLead[lead] < WITHIN_HORIZON * byLead[byLead.length - 1]) {
      lead++;
    }
    return lead;
  }

  public int dayCount() {
    return lastDay - firstDay + 1;
  }

  /** The day of {@code until}, counted from the first. */
  public int today() {
    return (int) Math.floor(until) - firstDay;
  }
}
