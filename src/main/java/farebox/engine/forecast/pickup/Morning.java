package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.history.Sales;
import farebox.engine.history.Timing;

/**
 * A log as it stood on one of its days, at the time of day at which the log itself ends. Rows are
 * dated by the first such morning on which they were known.
 */
record Morning(HistoryLog log, int day) {
  private static final int NEVER = Integer.MAX_VALUE;

  Sales sales() {
    return log.history().sales();
  }

  /** The morning before the export's first booking; long ago if it has no booking times. */
  int first() {
    return sales().timing() == Timing.NONE
        ? Integer.MIN_VALUE / 2
        : (int) log.span().from() - log.span().firstDay();
  }

  /** When a sale became known, at the latest on the morning after its travel day. */
  int booked(int row) {
    int after = sales().travelDay(row) - log.span().firstDay() + 1;
    return sales().timing() == Timing.NONE ? after : Math.min(after, known(sales().bookedAt(row)));
  }

  /** Whether a sale stands on this morning. One without a time of booking does if this is today. */
  boolean isBooked(int row) {
    return day == log.span().today() ? !log.isCancelled(row) : isHeld(row, day);
  }

  /** When its cancellation did; never, if that is after this morning. */
  int cancelled(int row) {
    if (!log.isCancelled(row)) {
      return NEVER;
    }
    int known = sales().timing() == Timing.NONE ? 0 : known(sales().cancelledAt(row));
    int after = sales().travelDay(row) - log.span().firstDay() + 1;
    return known > day ? NEVER : Math.max(booked(row), Math.min(known, after));
  }

  /** Whether a sale's seats were held on this or an earlier morning. */
  boolean isHeld(int row, int morning) {
    return booked(row) <= morning && cancelled(row) > morning;
  }

  private int known(double stamp) {
    double until = log.span().until();
    double morning =
        sales().timing() == Timing.DATE
            ? Math.floor(stamp) + 1
            : Math.ceil(stamp - (until - Math.floor(until)));
    return (int) Math.min(morning - log.span().firstDay(), log.span().today());
  }
}
