package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.timetable.UniqueNames;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A feed's stops. A platform counts as its parent station, so that passengers can change there. */
final class Stops {
  private static final double EARTH_RADIUS_KM = 6371;

  /** Platform, station and the boarding area between them. */
  private static final int MAX_PARENTS = 3;

  /** Coordinates are NaN where they are not known. */
  record Stop(String id, String name, String parent, double latitude, double longitude) {
    /** In a straight line; NaN if either place is not known. */
    double kmTo(Stop other) {
      double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
      double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
      double haversine =
          north * north
              + Math.cos(Math.toRadians(latitude))
                  * Math.cos(Math.toRadians(other.latitude))
                  * east
                  * east;
      return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    boolean isPlaced() {
      return Math.abs(latitude) <= 90
          && Math.abs(longitude) <= 180
          && (latitude != 0 || longitude != 0);
    }
  }

  private final FeedFiles feed;
  private final Map<String, Stop> stops = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final UniqueNames unique = new UniqueNames();

  Stops(FeedFiles feed) {
    this.feed = feed;
    feed.read(
        "stops.txt",
        List.of("stop_id"),
        row -> {
          String id = row.get("stop_id");
          String name = row.get("stop_name");
          var stop =
              new Stop(
                  id,
                  name.isEmpty() ? id : name.replaceAll("\\s+", " "),
                  row.get("parent_station"),
                  row.number("stop_lat"),
                  row.number("stop_lon"));
          if (stops.putIfAbsent(id, stop) != null) {
            row.warn(
                "The stop " + Wording.quoted(id) + " is listed again, so this row was skipped.",
                "List it once.");
          }
        });
  }

  /** The station of a stop; null if the feed does not list the stop. */
  @Nullable Stop stationOf(String id) {
    Stop stop = stops.get(id);
    for (int step = 0; step < MAX_PARENTS && stop != null; step++) {
      stop = stops.getOrDefault(stop.parent(), stop);
    }
    return stop;
  }

  /** A station's place among the {@link #names}, which it joins when first asked for. */
  int numberOf(Stop station) {
    return numbers.computeIfAbsent(
        station.id(),
        id -> {
          if (!station.isPlaced()) {
            feed.warnings()
                .add(
                    new Fault(
                        "stops.txt",
                        Wording.quoted(station.name())
                            + " has no valid coordinates, so the way to it counts as 0 km.",
                        "Give its stop_lat and stop_lon."));
          }
          names.add(unique.take(station.name()));
          return names.size() - 1;
        });
  }

  List<String> names() {
    return names;
  }
}
