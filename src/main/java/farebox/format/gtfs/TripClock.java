package farebox.format.gtfs;

import farebox.engine.model.ClockTime;
import java.util.function.BiConsumer;

/** Follows one trip's times in order, and mends those that run backwards. */
public final class TripClock {
  private static final int DAY = 24 * 3600;

  private int daysAdded;
  private int now;

  /**
   * The trip's next time, in seconds. A jump back of over half a day is a clock that started again
   * at midnight.
   *
   * @param warn takes what the trip does wrong, as the rest of a sentence, and the remedy
   */
  public int next(int written, BiConsumer<String, String> warn) {
    int time = written + daysAdded * DAY;
    if (time - DAY >= now && daysAdded > 0) {
      daysAdded--;
      time -= DAY;
    }
    if (time < now - DAY / 2 && time + DAY >= now) {
      daysAdded++;
      time += DAY;
      warn.accept(
          "goes back in time, so this and its later times were put on the next day.",
          "Count on past midnight: 25:10:00.");
    } else if (time < now) {
      warn.accept(
          "goes back in time, so this time was moved to " + new ClockTime(now / 60) + ".",
          "Correct its times.");
    }
    now = Math.max(now, time);
    return now;
  }
}
