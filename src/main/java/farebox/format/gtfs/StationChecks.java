package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.timetable.Mode;
import farebox.engine.timetable.Timetable;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks the stations' coordinates against the timetable. */
final class StationChecks {
  /** In km/h. No train averages as much. */
  private static final double MAX_SPEED = 500;

  /** Over a shorter distance, an impossible speed more likely comes from a wrong time. */
  private static final double FAR_KM = 300;

  private static final double ADJACENT_KM = 0.1;
  private static final double KM_PER_DEGREE_OF_LATITUDE = 111;

  private StationChecks() {}

  /**
   * The stations whose coordinates are missing or cannot be right, with a warning for each. A wrong
   * one would add thousands of kilometres to the fare of every journey through it.
   */
  static Set<Stop> unlocated(List<VehicleRun> runs, List<Fault> warnings) {
    Set<Stop> unlocated =
        runs.stream()
            .flatMap(run -> run.calls().stream())
            .map(StopTime::station)
            .filter(station -> !station.hasCoordinates())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    unlocated.forEach(station -> warnings.add(warning(station, "has no valid coordinates")));
    for (Stop station : misplaced(runs)) {
      unlocated.add(station);
      warnings.add(warning(station, "has coordinates too far away to reach in the time given"));
    }
    return unlocated;
  }

  /** The end of an impossibly fast leg that is far from every station before or after it. */
  private static Set<Stop> misplaced(List<VehicleRun> runs) {
    Map<Stop, Double> kmToNearest = new HashMap<>();
    List<List<Stop>> impossible = new ArrayList<>();
    for (VehicleRun run : runs) {
      for (int at = 1; at < run.calls().size(); at++) {
        StopTime start = run.calls().get(at - 1);
        StopTime end = run.calls().get(at);
        List<Stop> ends = List.of(start.station(), end.station());
        double km = start.station().kmTo(end.station());
        double hours = (end.arrives() - start.departs()) / 3600.0;
        if (!Double.isNaN(km)) {
          ends.forEach(station -> kmToNearest.merge(station, km, Math::min));
        }
        if (hours > 0 && km > MAX_SPEED * hours && run.trip().route().mode() != Mode.AIR) {
          impossible.add(ends);
        }
      }
    }
    Set<Stop> misplaced = new LinkedHashSet<>();
    for (List<Stop> ends : impossible) {
      List<Stop> remote =
          ends.stream().filter(station -> kmToNearest.getOrDefault(station, 0.0) > FAR_KM).toList();
      // If both ends are remote, nothing says which of them is wrong.
      if (remote.size() == 1) {
        misplaced.addAll(remote);
      }
    }
    return misplaced;
  }

  private static Fault warning(Stop station, String cause) {
    return new Fault(
        "stops.txt",
        Wording.quoted(station.name()) + " " + cause + ", so the way to it counts as 0 km.",
        "Give its true stop_lat and stop_lon.");
  }

  /**
   * Warns of stations that lie side by side with no change between them, such as the upper and
   * lower levels of one. They are not joined, since nothing shows that passengers can get across.
   *
   * @param stations in the order of the timetable's
   */
  static void warnOfAdjacent(List<Stop> stations, Timetable timetable, List<Fault> warnings) {
    List<Integer> northwards =
        IntStream.range(0, stations.size())
            .filter(at -> stations.get(at).hasCoordinates())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> stations.get(at).latitude()))
            .toList();
    List<String> pairs = new ArrayList<>();
    for (int at = 0; at < northwards.size(); at++) {
      int one = northwards.get(at);
      double limit = stations.get(one).latitude() + ADJACENT_KM / KM_PER_DEGREE_OF_LATITUDE;
      northwards.subList(at + 1, northwards.size()).stream()
          .takeWhile(other -> stations.get(other).latitude() <= limit)
          .filter(other -> stations.get(one).kmTo(stations.get(other)) <= ADJACENT_KM)
          .filter(other -> !timetable.transfers().reachableFrom(one).contains(other))
          .filter(other -> !timetable.transfers().reachableFrom(other).contains(one))
          .map(other -> timetable.stations().get(one) + " / " + timetable.stations().get(other))
          .forEach(pairs::add);
    }
    if (!pairs.isEmpty()) {
      warnings.add(
          new Fault(
              "stops.txt",
              "No change is sold between these stations, although they are within %s m: %s."
                  .formatted(NumberText.whole(1000 * ADJACENT_KM), FeedWarnings.some(pairs)),
              "To allow it, give them one parent_station, or rows in transfers.txt."));
    }
  }
}
