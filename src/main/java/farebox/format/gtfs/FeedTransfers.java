package farebox.format.gtfs;

import farebox.engine.timetable.Stage;
import farebox.engine.timetable.Transfers;
import farebox.engine.timetable.Trip;
import farebox.format.gtfs.TransferRules.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Applies a feed's rules on changes to the trips of one day. */
final class FeedTransfers implements Transfers {
  /** 4.8 km/h, for a walk between stations that the feed allows but gives no time for. */
  private static final double WALKING_MINUTES_PER_KM = 12.5;

  private final Stops stops;
  private final Map<String, VehicleRun> runsByName;

  /** By the station of arrival and then that of departure, the most specific rule first. */
  private final List<Map<Integer, List<Rule>>> rules = new ArrayList<>();

  private final List<List<Integer>> reachable;

  FeedTransfers(
      TransferRules all,
      Stops stops,
      Map<Stop, Integer> stationNumbers,
      Map<String, VehicleRun> runsByName) {
    this.stops = stops;
    this.runsByName = runsByName;
    stationNumbers.forEach((station, number) -> rules.add(new HashMap<>()));
    for (Rule rule : all.changes()) {
      Integer from = stationNumbers.get(rule.from().station());
      Integer to = stationNumbers.get(rule.to().station());
      if (from != null && to != null) {
        rules.get(from).computeIfAbsent(to, same -> new ArrayList<>()).add(rule);
      }
    }
    reachable = IntStream.range(0, rules.size()).mapToObj(this::withNeighbours).toList();
  }

  private List<Integer> withNeighbours(int station) {
    IntStream neighbours =
        rules.get(station).keySet().stream().mapToInt(Integer::intValue).sorted();
    return IntStream.concat(IntStream.of(station), neighbours).distinct().boxed().toList();
  }

  @Override
  public List<Integer> reachableFrom(int station) {
    return reachable.get(station);
  }

  @Override
  public int minutesNeeded(Stage arriving, Trip onward, int call, int usual) {
    int from = arriving.end().station();
    int to = onward.calls().get(call).station();
    List<Rule> candidates = rules.get(from).get(to);
    if (candidates != null) {
      StopTime.Source arrival = stopTime(arriving.trip(), arriving.lastCall()).arrival();
      StopTime.Source departure = stopTime(onward, call).departure();
      for (Rule rule : candidates) {
        if (matches(rule.from(), arrival) && matches(rule.to(), departure)) {
          return minutes(rule, usual);
        }
      }
    }
    return from == to ? usual : FORBIDDEN;
  }

  private StopTime stopTime(Trip trip, int call) {
    return Objects.requireNonNull(runsByName.get(trip.name())).calls().get(call);
  }

  private boolean matches(TransferRules.Side side, StopTime.Source call) {
    return (side.trip().isEmpty() || side.trip().equals(call.trip().id()))
        && (side.route().isEmpty() || side.route().equals(call.trip().routeId()))
        && stops.isWithin(call.stop(), side.stop());
  }

  private static int minutes(Rule rule, int usual) {
    return switch (rule.type()) {
      case IMPOSSIBLE -> FORBIDDEN;
      // The onward vehicle waits, so the change is safe however short it is.
      case TIMED -> 0;
      default -> {
        double needed =
            Double.isNaN(rule.seconds())
                ? WALKING_MINUTES_PER_KM * rule.from().station().kmTo(rule.to().station())
                : rule.seconds() / 60;
        yield needed > usual ? (int) Math.ceil(needed) : usual;
      }
    };
  }
}
