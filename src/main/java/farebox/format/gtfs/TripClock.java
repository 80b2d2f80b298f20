package farebox.format.gtfs;

import farebox.engine.model.ClockTime;
import java.util.function.BiConsumer;

/**
 * Follows one trip's times in order, and repairs those that run backwards. Such a time is either on
 * the next day, because the clock started again at midnight, or a typing error.
 */
public final class TripClock {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** A time that goes back by no more than this is most likely an error. */
  private static final int MAX_SLIP = 2 * HOUR;

  /** The least average speeds, in km/h, that make a leg into the next day believable. */
  private static final double MIN_SPEED = 10;

  private static final double MIN_SPEED_AFTER_SLIP = 30;

  private int daysAdded;
  private int now;

  /**
   * The trip's arrival at its next call, in seconds.
   *
   * @param km the distance from the call before; 0 or NaN if it is not known
   * @param warn takes what the trip does wrong, as the rest of a sentence, and the remedy
   */
  public int arrive(int written, double km, BiConsumer<String, String> warn) {
    int back = now - onCurrentDay(written);
    double speed = km * HOUR / (DAY - back);
    boolean overnight =
        back > MAX_SLIP ? !(km > 0) || speed >= MIN_SPEED : speed >= MIN_SPEED_AFTER_SLIP;
    return advance(written, overnight, warn);
  }

  /** The trip's departure from the call at which it has arrived, in seconds. */
  public int depart(int written, BiConsumer<String, String> warn) {
    return advance(written, false, warn);
  }

  /** A feed may start the clock again for one time, and count on past 24:00 for the next. */
  private int onCurrentDay(int written) {
    int time = written + daysAdded * DAY;
    return daysAdded > 0 && time - DAY >= now ? time - DAY : time;
  }

  private int advance(int written, boolean overnight, BiConsumer<String, String> warn) {
    int time = onCurrentDay(written);
    int back = now - time;
    if (back > 0 && back <= DAY && (overnight || back > DAY / 2)) {
      time += DAY;
      warn.accept(
          "goes back in time, so this and its later times were put on the next day.",
          "Count on past midnight: 25:10:00.");
    } else if (back > 0) {
      warn.accept(
          "goes back in time, so this time was moved to " + new ClockTime(now / 60) + ".",
          "Correct its times.");
    }
    daysAdded = (time - written) / DAY;
    now = Math.max(now, time);
    return now;
  }
}
