package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a trip's calls in order, so that each has a time and time never runs backwards. */
final class TripMender {

  private final String trip;
  private final List<Fault> warnings;
  private final List<StopTime> calls = new ArrayList<>();
  private final TripClock clock = new TripClock();

  private TripMender(String trip, List<Fault> warnings) {
    this.trip = Wording.quoted(trip);
    this.warnings = warnings;
  }

  static List<StopTime> mend(String trip, List<StopTime> rows, List<Fault> warnings) {
    var mender = new TripMender(trip, warnings);
    rows.stream().sorted(Comparator.comparingDouble(StopTime::sequence)).forEach(mender::add);
    mender.dropUntimedEnds();
    mender.fillBlankTimes();
    return mender.calls;
  }

  /** The distance of each call from the first. */
  static double[] kilometres(List<StopTime> calls) {
    double[] km = new double[calls.size()];
    Stops.Stop lastPlaced = null;
    for (int at = 0; at < km.length; at++) {
      Stops.Stop station = calls.get(at).station();
      km[at] = at == 0 ? 0 : km[at - 1];
      if (station.isPlaced()) {
        km[at] += lastPlaced == null ? 0 : lastPlaced.kmTo(station);
        lastPlaced = station;
      }
    }
    return km;
  }

  private void add(StopTime row) {
    StopTime last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
    if (last != null && last.sequence() == row.sequence()) {
      warn(row, "has this stop_sequence twice, so the row was skipped.", "Number its calls anew.");
    } else if (row.isTimed()) {
      int arrives = onward(row, row.arrives());
      calls.add(row.at(arrives, onward(row, row.departs())));
    } else {
      calls.add(row);
    }
  }

  private int onward(StopTime row, int written) {
    return clock.next(written, (cause, remedy) -> warn(row, cause, remedy));
  }

  private void dropUntimedEnds() {
    while (!calls.isEmpty() && !(calls.get(0).isTimed() && calls.get(calls.size() - 1).isTimed())) {
      StopTime dropped = calls.remove(calls.get(0).isTimed() ? calls.size() - 1 : 0);
      warn(dropped, "starts or ends without a time, so the call was skipped.", "Give its time.");
    }
  }

  /** GTFS allows blank times between timed calls. They are spread by distance. */
  private void fillBlankTimes() {
    double[] km = kilometres(calls);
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
