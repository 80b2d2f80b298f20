package farebox.engine.timetable;

import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds trains that run as one for part of the way. A timetable lists each portion as a trip and
 * does not say how the seats are divided, so the user is told to check them.
 */
final class CoupledTrains {
  /** Separate trains on parallel tracks can have the same times for a few minutes. */
  private static final int MIN_MINUTES_TOGETHER = 10;

  private record TimedLeg(int from, int departs, int to, int arrives) {}

  private record Portions(String one, String other) {}

  private CoupledTrains() {}

  /** A warning for each pair of trains that cover the same legs at the same times. */
  static List<Fault> warnings(Timetable timetable) {
    Map<TimedLeg, String> firstTrains = new HashMap<>();
    Map<Portions, List<TimedLeg>> shared = new LinkedHashMap<>();
    for (Trip trip : timetable.trips()) {
      if (Mode.of(trip.trainType()) != Mode.RAIL) {
        continue;
      }
      for (int at = 1; at < trip.calls().size(); at++) {
        Trip.Call start = trip.calls().get(at - 1);
        Trip.Call end = trip.calls().get(at);
        var leg = new TimedLeg(start.station(), start.departs(), end.station(), end.arrives());
        // A further portion is paired with the first only, which keeps the warnings few.
        String first = firstTrains.computeIfAbsent(leg, same -> trip.name());
        if (!first.equals(trip.name())) {
          shared
              .computeIfAbsent(new Portions(first, trip.name()), same -> new ArrayList<>())
              .add(leg);
        }
      }
    }
    return shared.entrySet().stream()
        .filter(pair -> minutes(pair.getValue()) >= MIN_MINUTES_TOGETHER)
        .map(pair -> warning(pair.getKey(), pair.getValue(), timetable.stations()))
        .toList();
  }

  private static int minutes(List<TimedLeg> legs) {
    return legs.stream().mapToInt(leg -> leg.arrives() - leg.departs()).sum();
  }

  private static Fault warning(Portions portions, List<TimedLeg> legs, List<String> stations) {
    return new Fault(
        "seats",
        "%s and %s seem to run coupled from %s to %s, and each has all its own seats."
            .formatted(
                Wording.quoted(portions.one()),
                Wording.quoted(portions.other()),
                Wording.shortened(stations.get(legs.get(0).from())),
                Wording.shortened(stations.get(legs.get(legs.size() - 1).to()))),
        "If they share one train's seats, divide those between their legs in the scenario.");
  }
}
