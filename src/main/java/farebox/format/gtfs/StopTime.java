package farebox.format.gtfs;

import farebox.engine.validation.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code stop_times.txt}, as it stands.
 *
 * @param arrives seconds since the start of the service day, or {@link #BLANK}
 */
record StopTime(
    String place,
    double sequence,
    Stops.Stop station,
    int arrives,
    int departs,
    boolean boarding,
    boolean alighting) {
  static final int BLANK = -1;

  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]?\\d)(?::([0-5]?\\d))?");
  private static final int NOT_ALLOWED = 1;

  /** Null, with a warning, if the row cannot be used. */
  static @Nullable StopTime read(FeedRow row, Stops stops) {
    Stops.Stop station = stops.stationOf(row.get("stop_id"));
    if (station == null) {
      row.warn(
          "The stop "
              + Wording.quoted(row.get("stop_id"))
              + " is not in stops.txt, so the call was skipped.",
          "Add the stop.");
      return null;
    }
    double sequence = row.number("stop_sequence");
    if (Double.isNaN(sequence)) {
      return null;
    }
    int arrives = seconds(row, "arrival_time");
    int departs = seconds(row, "departure_time");
    return new StopTime(
        row.place(),
        sequence,
        station,
        arrives == BLANK ? departs : arrives,
        departs == BLANK ? arrives : departs,
        row.number("pickup_type") != NOT_ALLOWED,
        row.number("drop_off_type") != NOT_ALLOWED);
  }

  /** A time in the agency's zone, as GTFS has all of them, whatever the zone of the stop. */
  static int seconds(FeedRow row, String column) {
    String text = row.get(column);
    Matcher time = TIME.matcher(text);
    if (time.matches()) {
      int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
      return 3600 * Integer.parseInt(time.group(1))
          + 60 * Integer.parseInt(time.group(2))
          + seconds;
    }
    if (!text.isEmpty()) {
      row.warn(
          Wording.quoted(text) + " is not a time, so it was taken as blank.",
          "Write it like 18:05:00.");
    }
    return BLANK;
  }

  boolean isTimed() {
    return arrives != BLANK;
  }

  StopTime at(int arrival, int departure) {
    return new StopTime(place, sequence, station, arrival, departure, boarding, alighting);
  }
}
