package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the calls and headways of the trips that run on one date. */
final class DayReader {
  /** A row with any of these is a GTFS-Flex call, which has an area or a window for its time. */
  private static final List<String> ON_DEMAND_COLUMNS =
      List.of(
          "location_id",
          "location_group_id",
          "start_pickup_drop_off_window",
          "end_pickup_drop_off_window");

  private final FeedFiles files;
  private final Stops stops;
  private final Map<String, FeedTrip> allTrips;
  private final Map<String, List<StopTime>> stopTimes = new LinkedHashMap<>();

  /** When each trip that runs at a headway starts, in seconds. */
  private final Map<String, List<Integer>> starts = new HashMap<>();

  private final Set<String> onDemand = new HashSet<>();
  private final Set<String> unlisted = new HashSet<>();

  DayReader(FeedFiles files, Stops stops, Map<String, FeedTrip> allTrips) {
    this.files = files;
    this.stops = stops;
    this.allTrips = allTrips;
  }

  /** A run for each start of each of these trips that has two usable calls. */
  List<VehicleRun> read(List<FeedTrip> running) {
    running.forEach(trip -> stopTimes.put(trip.id(), new ArrayList<>()));
    files.read(
        "stop_times.txt",
        List.of("trip_id", "stop_sequence"),
        List.of("stop_id"),
        this::addStopTime);
    files.read(
        "frequencies.txt",
        List.of("trip_id", "start_time", "end_time", "headway_secs"),
        this::addStarts);
    List<String> flexible = running.stream().map(FeedTrip::id).filter(onDemand::contains).toList();
    if (!flexible.isEmpty()) {
      files
          .warnings()
          .add(
              new Fault(
                  "stop_times.txt",
                  "The on-demand calls of %s have no fixed stop and time, and were left out: %s."
                      .formatted(
                          NumberText.count(flexible.size(), "trip"), FeedWarnings.some(flexible)),
                  "Only scheduled calls can be priced."));
    }
    return running.stream().flatMap(this::runsOf).toList();
  }

  private void addStopTime(FeedRow row) {
    String id = row.get("trip_id");
    FeedTrip trip = allTrips.get(id);
    List<StopTime> calls = stopTimes.get(id);
    if (trip == null) {
      if (unlisted.add(id)) {
        row.warn(
            "The trip " + Wording.quoted(id) + " is not in trips.txt, so its calls were skipped.",
            "Add the trip.");
      }
    } else if (calls != null) {
      if (ON_DEMAND_COLUMNS.stream().anyMatch(column -> !row.get(column).isEmpty())) {
        onDemand.add(id);
      } else if (row.has("stop_id")) {
        Optional.ofNullable(StopTime.read(row, trip, stops)).ifPresent(calls::add);
      }
    }
  }

  private void addStarts(FeedRow row) {
    int first = StopTime.seconds(row, "start_time");
    int end = StopTime.seconds(row, "end_time");
    double headway = row.number("headway_secs");
    if (first == StopTime.BLANK || end < first || !(headway >= 60)) {
      row.warn(
          "It needs a start, an end after it, and a headway of a minute or more, so it was skipped.",
          "Correct it.");
      return;
    }
    List<Integer> own = starts.computeIfAbsent(row.get("trip_id"), id -> new ArrayList<>());
    for (double start = first; start < end || start == first; start += headway) {
      own.add((int) start);
    }
  }

  private Stream<VehicleRun> runsOf(FeedTrip trip) {
    List<StopTime> calls =
        StopTimeRepair.repair(
            trip.id(), stopTimes.getOrDefault(trip.id(), List.of()), files.warnings());
    var run = new VehicleRun(trip, calls);
    if (run.calls().size() >= 2) {
      int listedStart = calls.get(0).departs();
      return starts.getOrDefault(trip.id(), List.of(listedStart)).stream()
          .map(start -> run.shifted(start - listedStart));
    }
    if (!onDemand.contains(trip.id())) {
      files
          .warnings()
          .add(
              new Fault(
                  trip.place(),
                  "The trip %s has fewer than two usable calls, so it was skipped."
                      .formatted(Wording.quoted(trip.id())),
                  "Check its stop times."));
    }
    return Stream.empty();
  }
}
