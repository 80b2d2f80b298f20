package farebox.engine.experiment;

import java.time.LocalDate;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Gives each departure an arm at random. A test that is under way keeps only its seed, so the arm
 * of a seed, a service and a date must never change.
 */
public record Assignment(long seed) {
  /** Fortnights are counted from Monday, 5 January 1970. */
  private static final int FIRST_MONDAY = 4;

  public Arm arm(String service, LocalDate date) {
    LocalDate first = firstOfPair(date);
    long hash = mix(mix(seed) ^ first.toEpochDay());
    for (int at = 0; at < service.length(); at++) {
      hash = mix(hash ^ service.charAt(at));
    }
    return (hash < 0) == date.equals(first) ? Arm.FAREBOX : Arm.BASELINE;
  }

  /** The date, a week earlier or later, on which every service has the other arm. */
  public static LocalDate partner(LocalDate date) {
    return date.plusWeeks(date.equals(firstOfPair(date)) ? 1 : -1);
  }

  static LocalDate firstOfPair(LocalDate date) {
    return Math.floorMod(date.toEpochDay() - FIRST_MONDAY, 14) < 7 ? date : date.minusWeeks(1);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
