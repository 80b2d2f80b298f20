package farebox.format.gtfs;

import farebox.engine.validation.Wording;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A call: a row of {@code stop_times.txt}, or several in a row at one station.
 *
 * @param arrives seconds since the start of the service day, or {@link #BLANK}
 */
record StopTime(
    String place,
    double sequence,
    Stop station,
    Source arrival,
    Source departure,
    int arrives,
    int departs,
    boolean boarding,
    boolean alighting) {
  static final int BLANK = -1;

  /** The trip and the stop under which the feed lists a time. Rules on changes name them. */
  record Source(FeedTrip trip, String stop) {}

  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]?\\d)(?::([0-5]?\\d))?");
  private static final int NOT_ALLOWED = 1;

  /** Null, with a warning, if the row cannot be used. */
  static @Nullable StopTime read(FeedRow row, FeedTrip trip, Stops stops) {
    Stop station = stops.stationOf(row.get("stop_id"));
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
    var source = new Source(trip, row.get("stop_id"));
    return new StopTime(
        row.place(),
        sequence,
        station,
        source,
        source,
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

  StopTime at(int arriving, int departing) {
    return new StopTime(
        place, sequence, station, arrival, departure, arriving, departing, boarding, alighting);
  }

  /** One call that lasts from this arrival to the departure of the next, at the same station. */
  StopTime until(StopTime next) {
    return new StopTime(
        place,
        sequence,
        station,
        arrival,
        next.departure,
        arrives,
        next.departs,
        boarding || next.boarding,
        alighting || next.alighting);
  }

  /** This call, open for boarding or alighting if any listing of it among the others is. */
  StopTime openAsAnyOf(List<StopTime> others) {
    List<StopTime> here = others.stream().filter(other -> other.station.equals(station)).toList();
    return new StopTime(
        place,
        sequence,
        station,
        arrival,
        departure,
        arrives,
        departs,
        boarding || here.stream().anyMatch(other -> other.departs == departs && other.boarding),
        alighting || here.stream().anyMatch(other -> other.arrives == arrives && other.alighting));
  }

  /** The distance of each call from the first, in straight lines between located stations. */
  static double[] kilometres(List<StopTime> calls, Predicate<Stop> isLocated) {
    double[] km = new double[calls.size()];
    Stop lastLocated = null;
    for (int at = 0; at < km.length; at++) {
      Stop station = calls.get(at).station;
      km[at] = at == 0 ? 0 : km[at - 1];
      if (isLocated.test(station)) {
        km[at] += lastLocated == null ? 0 : lastLocated.kmTo(station);
        lastLocated = station;
      }
    }
    return km;
  }
}
