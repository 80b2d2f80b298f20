package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.timetable.UniqueNames;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each station of the day a name that no other has. */
final class StationLabels {
  private StationLabels() {}

  /** The names in the order of the stations, with a warning for each name that several share. */
  static List<String> of(List<Stop> stations, List<Fault> warnings) {
    Map<Stop, String> qualified = new HashMap<>();
    Map<String, List<Stop>> byName =
        stations.stream()
            .collect(
                Collectors.groupingBy(
                    station -> Spelling.folded(station.name()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Stop> namesakes : byName.values()) {
      if (namesakes.size() > 1) {
        List<String> qualifiers = qualifiers(namesakes, stations);
        for (int at = 0; at < namesakes.size(); at++) {
          Stop station = namesakes.get(at);
          qualified.put(station, station.name() + " (" + qualifiers.get(at) + ")");
        }
        warnings.add(
            new Fault(
                "stops.txt",
                "%d stations are called %s, so they were named %s."
                    .formatted(
                        namesakes.size(),
                        Wording.quoted(namesakes.get(0).name()),
                        FeedWarnings.some(namesakes.stream().map(qualified::get).toList())),
                "If they are one station, give them one parent_station."));
      }
    }
    var names = new UniqueNames();
    return stations.stream()
        .map(station -> names.take(qualified.getOrDefault(station, station.name())))
        .toList();
  }

  /**
   * The first of these that tells the stations apart: their codes, ids that read as codes, their
   * nearest neighbours, or else any ids.
   */
  private static List<String> qualifiers(List<Stop> namesakes, List<Stop> stations) {
    return Stream.<Function<Stop, String>>of(
            Stop::code,
            station -> station.id().matches("\\p{Lu}{2,5}") ? station.id() : "",
            station -> nearestNeighbour(station, namesakes, stations))
        .map(qualifier -> namesakes.stream().map(qualifier).toList())
        .filter(words -> !words.contains("") && words.stream().distinct().count() == words.size())
        .findFirst()
        .orElseGet(() -> namesakes.stream().map(Stop::id).toList());
  }

  private static String nearestNeighbour(Stop station, List<Stop> namesakes, List<Stop> stations) {
    return stations.stream()
        .filter(other -> !Double.isNaN(station.kmTo(other)) && !namesakes.contains(other))
        .min(Comparator.comparingDouble(station::kmTo))
        .map(other -> "near " + other.name())
        .orElse("");
  }
}
