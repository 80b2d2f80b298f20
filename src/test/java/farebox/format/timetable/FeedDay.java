package farebox.format.timetable;

import farebox.engine.model.ClockTime;
import farebox.engine.model.Fault;
import farebox.engine.timetable.Itinerary;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a synthetic feed from a line for each trip, and describes its import in short lines. */
final class FeedDay {
  private static final String STOPS =
      """
      stop_id,stop_name,stop_lat,stop_lon,parent_station,stop_code
      A,Ash,50,8
      B,Birch,50.6,8
      C,Cedar,51.2,8
      D,Dogwood,51.8,8
      E,Elm,51.2,9
      """;

  private final StringBuilder trips =
      new StringBuilder("trip_id,route_id,trip_short_name,block_id,service_id\n");
  private final StringBuilder calls =
      new StringBuilder(
          "trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type\n");
  private final List<String> files =
      new ArrayList<>(
          List.of(
              "stops.txt",
              STOPS,
              "routes.txt",
              "route_id,route_short_name,route_type\nR,IC,2\nBUS,X1,3"));
  private ImportRequest request = ImportRequest.DEFAULTS;

  /**
   * Adds a trip.
   *
   * @param row its id, route, short name and block, such as "a,R,101,"
   * @param route such as "A 8:00, B 8:40 8:45, C 9:20"; a pickup and a drop-off type may follow
   */
  FeedDay trip(String row, String route) {
    trips.append(row).append(",S\n");
    int sequence = 0;
    for (String call : route.split(", ", -1)) {
      calls.append(
          "%s,%d,%s\n"
              .formatted(row.substring(0, row.indexOf(',')), sequence++, call.replace(' ', ',')));
    }
    return this;
  }

  FeedDay stops(String... rows) {
    return file("stops.txt", STOPS + String.join("\n", rows));
  }

  FeedDay transfers(String... rows) {
    return file(
        "transfers.txt",
        "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id,to_trip_id,from_route_id,to_route_id\n"
            + String.join("\n", rows));
  }

  FeedDay file(String name, String text) {
    files.addAll(List.of(name, text));
    return this;
  }

  FeedDay set(ImportField field, String text) {
    request = request.with(field, text);
    return this;
  }

  TimetableImport imported() {
    List<String> all =
        new ArrayList<>(List.of("trips.txt", trips.toString(), "stop_times.txt", calls.toString()));
    all.addAll(files);
    TimetableFile file =
        TimetableFile.read("feed.zip", Feeds.with(all.toArray(String[]::new)), request.date());
    return TimetableImport.of("feed.zip", file, request, Workers.SERIAL, Progress.NONE);
  }

  List<String> services() {
    return services(imported().day().timetable());
  }

  /** Each service's calls, such as "Ash 8:00, Birch 8:40 8:45, Cedar 9:20". */
  static List<String> services(Timetable timetable) {
    return timetable.trips().stream()
        .map(
            trip ->
                trip.calls().stream()
                    .map(call -> timetable.stations().get(call.station()) + " " + times(call))
                    .collect(Collectors.joining(", ")))
        .toList();
  }

  private static String times(Trip.Call call) {
    return new ClockTime(call.arrives())
        + (call.departs() == call.arrives() ? "" : " " + new ClockTime(call.departs()));
  }

  /** The number of changes of each itinerary of a market, such as "Ash – Cedar". */
  List<Integer> changes(String market) {
    return imported().day().markets().stream()
        .filter(each -> each.name().equals(market))
        .flatMap(each -> each.itineraries().stream())
        .map(Itinerary::changes)
        .toList();
  }

  /** The causes of the warnings, but for those that follow from the default seats and demand. */
  List<String> warnings() {
    return imported().warnings().stream()
        .map(Fault::cause)
        .filter(cause -> !cause.startsWith("No train has seats") && !cause.contains("fill a cabin"))
        .toList();
  }
}
