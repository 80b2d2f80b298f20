package farebox.engine.timetable;

import farebox.engine.model.Cabin;
import java.util.List;

/**
 * One train or bus from its first call to its last.
 *
 * @param name no other trip of the day has it
 * @param calls at least two, along which neither time nor distance runs backwards
 */
public record Trip(String name, String trainType, List<Call> calls) {
  public Trip {
    calls = List.copyOf(calls);
  }

  /**
   * A trip's stop at a station. Times are minutes since the start of the service day.
   *
   * @param km the distance from the trip's start
   * @param cabins the seats from here to the next call; empty to take those of the train type
   */
  public record Call(
      int station,
      int arrives,
      int departs,
      boolean boarding,
      boolean alighting,
      double km,
      List<Cabin> cabins) {}
}
