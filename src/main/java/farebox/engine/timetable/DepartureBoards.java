package farebox.engine.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** For each station, the calls at which a passenger may board, earliest first. */
final class DepartureBoards {
  record Boarding(Trip trip, int call, int departs) {}

  private final List<List<Boarding>> boards;

  DepartureBoards(Timetable timetable) {
    boards =
        Stream.<List<Boarding>>generate(ArrayList::new).limit(timetable.stations().size()).toList();
    for (Trip trip : timetable.trips()) {
      for (int at = 0; at + 1 < trip.calls().size(); at++) {
        Trip.Call call = trip.calls().get(at);
        if (call.boarding()) {
          boards.get(call.station()).add(new Boarding(trip, at, call.departs()));
        }
      }
    }
    boards.forEach(board -> board.sort(Comparator.comparingInt(Boarding::departs)));
  }

  List<Boarding> at(int station) {
    return boards.get(station);
  }

  /** The departures from one minute to another, both included. */
  List<Boarding> between(int station, int earliest, int latest) {
    List<Boarding> board = boards.get(station);
    return board.subList(firstFrom(board, earliest), firstFrom(board, latest + 1));
  }

  private static int firstFrom(List<Boarding> board, int minute) {
    int low = 0;
    int high = board.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (board.get(middle).departs() < minute) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
