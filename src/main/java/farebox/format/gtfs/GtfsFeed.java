package farebox.format.gtfs;

import farebox.engine.model.ClockTime;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.timetable.UniqueNames;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A GTFS feed. Only the trips of the service date count, not those left over from the day before.
 */
public final class GtfsFeed {
  private record ListedTrip(String place, String service, String route, String number) {}

  private final FeedFiles files;
  private final ServiceCalendar calendar;
  private final Map<String, ListedTrip> trips = new LinkedHashMap<>();
  private final Map<String, FeedRoute> lines = new HashMap<>();

  public GtfsFeed(FeedFiles files) {
    this.files = files;
    List.of("stops.txt", "trips.txt", "stop_times.txt").forEach(files::require);
    calendar = new ServiceCalendar(files);
    files.read(
        "routes.txt",
        List.of("route_id"),
        row -> lines.putIfAbsent(row.get("route_id"), FeedRoute.read(row)));
    files.read("trips.txt", List.of("trip_id", "service_id"), this::addTrip);
  }

  private void addTrip(FeedRow row) {
    String id = row.get("trip_id");
    var trip =
        new ListedTrip(
            row.place(), row.get("service_id"), row.get("route_id"), row.get("trip_short_name"));
    if (trips.putIfAbsent(id, trip) != null) {
      row.warn(
          "The trip " + Wording.quoted(id) + " is listed again, so this row was skipped.",
          "List it once.");
    } else if (!calendar.knows(trip.service())) {
      row.warn(
          "No calendar has the service "
              + Wording.quoted(trip.service())
              + ", so the trip never runs.",
          "Add its dates.");
    }
  }

  /** The first of the dates with the most trips. */
  public LocalDate busiestDate() {
    return Collections.max(tripsByDate().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private NavigableMap<LocalDate, Long> tripsByDate() {
    NavigableMap<LocalDate, Long> counts =
        calendar.tripsByDate(
            trips.values().stream()
                .collect(Collectors.groupingBy(ListedTrip::service, Collectors.counting())));
    if (counts.isEmpty()) {
      throw FileBytes.fault(
          "No trip of the feed runs on any date.",
          "Check trips.txt, and calendar.txt or calendar_dates.txt.");
    }
    return counts;
  }

  /** The rows that were mended or skipped so far. */
  public List<Fault> warnings() {
    return files.warnings().stream().distinct().toList();
  }

  public Timetable on(LocalDate date) {
    var stops = new Stops(files);
    Map<String, List<StopTime>> rows = stopTimes(date, stops);
    Map<String, List<Integer>> starts = frequencies();
    var names = new UniqueNames();
    List<Trip> day = new ArrayList<>();
    rows.forEach(
        (id, own) -> {
          ListedTrip listed = Objects.requireNonNull(trips.get(id));
          List<StopTime> calls = TripMender.mend(id, own, files.warnings());
          if (calls.size() < 2) {
            files
                .warnings()
                .add(
                    new Fault(
                        listed.place(),
                        "The trip "
                            + Wording.quoted(id)
                            + " has fewer than two usable calls, so it was skipped.",
                        "Check its stop times."));
            return;
          }
          FeedRoute line = lines.getOrDefault(listed.route(), FeedRoute.UNKNOWN);
          for (int start : starts.getOrDefault(id, List.of(calls.get(0).departs()))) {
            String name = nameOf(id, listed, line) + " at " + new ClockTime(start / 60);
            day.add(new Trip(names.take(name), line.trainType(), startingAt(start, calls, stops)));
          }
        });
    if (day.isEmpty()) {
      throw new InvalidInputException(
          Stream.concat(
                  Stream.of(
                      new Fault(
                          "stop_times.txt",
                          "No trip on " + date + " has two usable calls.",
                          "Mend the rows below.")),
                  Validation.listed(files.warnings(), Function.identity()).stream())
              .toList());
    }
    return new Timetable(stops.names(), day);
  }

  private static String nameOf(String id, ListedTrip trip, FeedRoute line) {
    String name =
        line.name().contains(trip.number())
            ? line.name()
            : (line.name() + " " + trip.number()).strip();
    return Wording.shortened(name.isEmpty() ? id : name);
  }

  private Map<String, List<StopTime>> stopTimes(LocalDate date, Stops stops) {
    Map<String, List<StopTime>> rows = new LinkedHashMap<>();
    trips.forEach(
        (id, trip) -> {
          if (calendar.runs(trip.service(), date)) {
            rows.put(id, new ArrayList<>());
          }
        });
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          "date",
          "Nothing runs on " + date + ".",
          "The feed has service on " + ServiceCalendar.inWords(tripsByDate().keySet()) + ".");
    }
    Set<String> unlisted = new HashSet<>();
    files.read(
        "stop_times.txt",
        List.of("trip_id", "stop_id", "stop_sequence"),
        row -> {
          String id = row.get("trip_id");
          List<StopTime> calls = rows.get(id);
          if (calls != null) {
            Optional.ofNullable(StopTime.read(row, stops)).ifPresent(calls::add);
          } else if (!trips.containsKey(id) && unlisted.add(id)) {
            row.warn(
                "The trip "
                    + Wording.quoted(id)
                    + " is not in trips.txt, so its calls were skipped.",
                "Add the trip.");
          }
        });
    return rows;
  }

  /** When each trip that runs at a headway starts, in seconds. */
  private Map<String, List<Integer>> frequencies() {
    Map<String, List<Integer>> starts = new HashMap<>();
    files.read(
        "frequencies.txt",
        List.of("trip_id", "start_time", "end_time", "headway_secs"),
        row -> {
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
        });
    return starts;
  }

  private static List<Trip.Call> startingAt(int start, List<StopTime> calls, Stops stops) {
    int shift = start - calls.get(0).departs();
    double[] km = TripMender.kilometres(calls);
    return IntStream.range(0, calls.size())
        .mapToObj(
            at -> {
              StopTime call = calls.get(at);
              return new Trip.Call(
                  stops.numberOf(call.station()),
                  Math.max(0, call.arrives() + shift) / 60,
                  (call.departs() + shift) / 60,
                  call.boarding(),
                  call.alighting(),
                  km[at],
                  List.of());
            })
        .toList();
  }
}
