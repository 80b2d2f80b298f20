package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** Puts a trip's calls in order, so that each has a time and time never runs backwards. */
final class StopTimeRepair {

  private final String trip;
  private final List<Fault> warnings;
  private final List<StopTime> calls = new ArrayList<>();
  private final TripClock clock = new TripClock();

  private StopTimeRepair(String trip, List<Fault> warnings) {
    this.trip = Wording.quoted(trip);
    this.warnings = warnings;
  }

  static List<StopTime> repair(String trip, List<StopTime> rows, List<Fault> warnings) {
    var repair = new StopTimeRepair(trip, warnings);
    rows.stream().sorted(Comparator.comparingDouble(StopTime::sequence)).forEach(repair::add);
    repair.dropUntimedEnds();
    repair.fillBlankTimes();
    return repair.calls;
  }

  private void add(StopTime row) {
    StopTime last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
    if (last != null && last.sequence() == row.sequence()) {
      warn(row, "has this stop_sequence twice, so the row was skipped.", "Number its calls anew.");
    } else if (row.isTimed()) {
      BiConsumer<String, String> warn = (cause, remedy) -> warn(row, cause, remedy);
      int arrives = clock.arrive(row.arrives(), kmFromLastTimed(row), warn);
      calls.add(row.at(arrives, clock.depart(row.departs(), warn)));
    } else {
      calls.add(row);
    }
  }

  private double kmFromLastTimed(StopTime row) {
    for (int at = calls.size() - 1; at >= 0; at--) {
      if (calls.get(at).isTimed()) {
        return calls.get(at).station().kmTo(row.station());
      }
    }
    return Double.NaN;
  }

  private void dropUntimedEnds() {
    while (!calls.isEmpty() && !(calls.get(0).isTimed() && calls.get(calls.size() - 1).isTimed())) {
      StopTime dropped = calls.remove(calls.get(0).isTimed() ? calls.size() - 1 : 0);
      warn(dropped, "starts or ends without a time, so the call was skipped.", "Give its time.");
    }
  }

  /** GTFS allows blank times between timed calls. They are spread by distance. */
  private void fillBlankTimes() {
    double[] km = StopTime.kilometres(calls, Stop::hasCoordinates);
    int before = 0;
    for (int after = 1; after < calls.size(); after++) {
      if (calls.get(after).isTimed()) {
        int start = calls.get(before).departs();
        for (int at = before + 1; at < after; at++) {
          double share =
              km[after] > km[before]
                  ? (km[at] - km[before]) / (km[after] - km[before])
                  : (double) (at - before) / (after - before);
          int time = start + (int) (share * (calls.get(after).arrives() - start));
          calls.set(at, calls.get(at).at(time, time));
        }
        before = after;
      }
    }
  }

  private void warn(StopTime row, String cause, String remedy) {
    warnings.add(new Fault(row.place(), "The trip " + trip + " " + cause, remedy));
  }
}
