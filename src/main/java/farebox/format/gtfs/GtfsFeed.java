package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.timetable.UniqueNames;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A GTFS feed. Only the trips of the service date count, not those left over from the day before.
 */
public final class GtfsFeed {
  private final FeedFiles files;
  private final ServiceCalendar calendar;
  private final Map<String, FeedTrip> trips = new LinkedHashMap<>();

  /** Warnings about the day as a whole. They are listed before those about single rows. */
  private final List<Fault> notes = new ArrayList<>();

  public GtfsFeed(FeedFiles files) {
    this.files = files;
    List.of("stops.txt", "trips.txt", "stop_times.txt").forEach(files::require);
    calendar = new ServiceCalendar(files);
    Map<String, FeedRoute> routes = new HashMap<>();
    files.read(
        "routes.txt",
        List.of("route_id"),
        row -> routes.putIfAbsent(row.get("route_id"), FeedRoute.read(row)));
    files.read("trips.txt", List.of("trip_id", "service_id"), row -> addTrip(row, routes));
  }

  private void addTrip(FeedRow row, Map<String, FeedRoute> routes) {
    FeedTrip trip = FeedTrip.read(row, routes);
    if (trips.putIfAbsent(trip.id(), trip) != null) {
      row.warn(
          "The trip " + Wording.quoted(trip.id()) + " is listed again, so this row was skipped.",
          "List it once.");
    } else if (!calendar.knows(trip.service())) {
      row.warn(
          "No calendar has the service %s, so the trip never runs."
              .formatted(Wording.quoted(trip.service())),
          "Add its dates.");
    }
  }

  /** The first of the dates with the most trips. */
  public LocalDate busiestDate() {
    return calendar.busiestDate(tripsByService());
  }

  private Map<String, Long> tripsByService() {
    return trips.values().stream()
        .collect(Collectors.groupingBy(FeedTrip::service, Collectors.counting()));
  }

  /** What was repaired, merged or skipped so far. */
  public List<Fault> warnings() {
    return Stream.concat(notes.stream(), files.warnings().stream()).distinct().toList();
  }

  public Timetable on(LocalDate date) {
    List<FeedTrip> running =
        trips.values().stream().filter(trip -> calendar.runs(trip.service(), date)).toList();
    if (running.isEmpty()) {
      throw new InvalidInputException(
          "date",
          "Nothing runs on " + date + ".",
          "The feed has service on " + calendar.datesInWords(tripsByService()) + ".");
    }
    var stops = new Stops(files);
    List<VehicleRun> listed = new DayReader(files, stops, trips).read(running);
    if (listed.isEmpty()) {
      var fault =
          new Fault(
              "stop_times.txt",
              "No trip on " + date + " has two usable calls.",
              "Mend the rows below.");
      throw new InvalidInputException(
          Stream.concat(
                  Stream.of(fault), Validation.listed(warnings(), Function.identity()).stream())
              .toList());
    }
    TransferRules rules = TransferRules.read(files, stops);
    return timetable(DuplicateTrips.merge(ThroughTrains.join(listed, rules), notes), stops, rules);
  }

  private Timetable timetable(List<VehicleRun> runs, Stops stops, TransferRules rules) {
    Map<Stop, Integer> numbers = new LinkedHashMap<>();
    Map<String, VehicleRun> runsByName = new HashMap<>();
    Set<Stop> unlocated = StationChecks.unlocated(runs, notes);
    var names = new UniqueNames();
    List<Trip> day = new ArrayList<>();
    for (VehicleRun run : runs) {
      String name = names.take(run.name());
      runsByName.put(name, run);
      day.add(new Trip(name, run.trip().trainType(), calls(run, numbers, unlocated)));
    }
    List<Stop> stations = List.copyOf(numbers.keySet());
    var timetable =
        new Timetable(
            StationLabels.of(stations, files.warnings()),
            day,
            new FeedTransfers(rules, stops, numbers, runsByName));
    StationChecks.warnOfAdjacent(stations, timetable, notes);
    return timetable;
  }

  /** A run's calls. Stations are numbered as they are first met. */
  private static List<Trip.Call> calls(
      VehicleRun run, Map<Stop, Integer> numbers, Set<Stop> unlocated) {
    double[] km = StopTime.kilometres(run.calls(), station -> !unlocated.contains(station));
    List<Trip.Call> calls = new ArrayList<>();
    for (StopTime call : run.calls()) {
      calls.add(
          new Trip.Call(
              numbers.computeIfAbsent(call.station(), station -> numbers.size()),
              call.arrives() / 60,
              call.departs() / 60,
              call.boarding(),
              call.alighting(),
              km[calls.size()],
              List.of()));
    }
    return calls;
  }
}
