package farebox.engine.timetable;

/**
 * Which itineraries count, in minutes.
 *
 * @param buffer how much slower than another an itinerary may be, at either end, and still be kept
 */
public record ChangeRules(int shortestChange, int longestChange, int buffer) {
  public static final ChangeRules USUAL = new ChangeRules(5, 60, 0);
}
