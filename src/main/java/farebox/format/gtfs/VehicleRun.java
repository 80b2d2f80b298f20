package farebox.format.gtfs;

import farebox.engine.model.ClockTime;
import java.util.ArrayList;
import java.util.List;

/**
 * One vehicle's journey on the service date. It starts as a trip of the feed, or one start of a
 * trip with a headway, and may then be joined with others.
 *
 * @param trip the trip that it is named after
 * @param calls all timed, and no two in a row at one station
 */
record VehicleRun(FeedTrip trip, List<StopTime> calls) {
  /** Calls in a row at one station, such as at two of its platforms, become one. */
  VehicleRun {
    List<StopTime> merged = new ArrayList<>();
    for (StopTime call : calls) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).station().equals(call.station())) {
        merged.set(last, merged.get(last).until(call));
      } else {
        merged.add(call);
      }
    }
    calls = List.copyOf(merged);
  }

  StopTime first() {
    return calls.get(0);
  }

  StopTime last() {
    return calls.get(calls.size() - 1);
  }

  String name() {
    return trip.name() + " at " + new ClockTime(first().departs() / 60);
  }

  VehicleRun shifted(int seconds) {
    return new VehicleRun(
        trip,
        calls.stream()
            .map(call -> call.at(Math.max(0, call.arrives() + seconds), call.departs() + seconds))
            .toList());
  }
}
