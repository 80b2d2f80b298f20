package farebox.format.gtfs;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feed's stops, grouped into stations so that passengers can change between them. A stop belongs
 * to its {@code parent_station}. Many feeds give none, so stops of one name close together are one
 * station too.
 */
final class Stops {
  /** The length of a long platform. */
  private static final double MAX_KM_WITHIN_STATION = 0.4;

  /**
   * A boarding area's parent is a platform, whose parent is a station. A longer chain is a loop.
   */
  private static final int MAX_PARENTS = 3;

  private final Map<String, Stop> stops = new LinkedHashMap<>();
  private final Map<String, Stop> stations = new HashMap<>();

  Stops(FeedFiles feed) {
    feed.read(
        "stops.txt",
        List.of("stop_id"),
        row -> {
          Stop stop = Stop.read(row);
          if (stops.putIfAbsent(stop.id(), stop) != null) {
            row.warn(
                "The stop "
                    + Wording.quoted(stop.id())
                    + " is listed again, so this row was skipped.",
                "List it once.");
          }
        });
    Map<String, List<Stop>> byName = new HashMap<>();
    for (Stop stop : stops.values()) {
      Stop top = topmostParent(stop);
      List<Stop> namesakes =
          byName.computeIfAbsent(Spelling.folded(top.name()), name -> new ArrayList<>());
      stations.put(stop.id(), stationAmong(namesakes, top));
    }
  }

  private Stop topmostParent(Stop stop) {
    Stop top = stop;
    for (int step = 0; step < MAX_PARENTS; step++) {
      top = stops.getOrDefault(top.parent(), top);
    }
    return top;
  }

  /** The station of this name that the stop is close to. If there is none, it becomes one. */
  private static Stop stationAmong(List<Stop> namesakes, Stop stop) {
    for (Stop station : namesakes) {
      if (station.equals(stop) || station.kmTo(stop) <= MAX_KM_WITHIN_STATION) {
        return station;
      }
    }
    namesakes.add(stop);
    return stop;
  }

  /** The station of a stop; null if the feed does not list the stop. */
  @Nullable Stop stationOf(String id) {
    return stations.get(id);
  }

  /** Whether a stop is the given one, or lies within it. */
  boolean isWithin(String id, String outer) {
    Stop stop = stops.get(id);
    for (int step = 0; step <= MAX_PARENTS && stop != null; step++) {
      if (stop.id().equals(outer)) {
        return true;
      }
      stop = stops.get(stop.parent());
    }
    return false;
  }
}
