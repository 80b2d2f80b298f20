package farebox.engine.timetable;

import java.util.List;

/**
 * The trips of one service day.
 *
 * @param stations their names, all different; a call names a station by its place in this list
 */
public record Timetable(List<String> stations, List<Trip> trips, Transfers transfers) {
  public Timetable {
    stations = List.copyOf(stations);
    trips = List.copyOf(trips);
  }

  public Timetable(List<String> stations, List<Trip> trips) {
    this(stations, trips, Transfers.NONE);
  }

  public int legCount() {
    return trips.stream().mapToInt(trip -> trip.calls().size() - 1).sum();
  }
}
