package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The rows of {@code transfers.txt}. */
final class TransferRules {
  private static final String FILE = "transfers.txt";

  /** The values of {@code transfer_type}, in the order of their codes from 0. */
  enum Type {
    RECOMMENDED,
    TIMED,
    MINIMUM_TIME,
    IMPOSSIBLE,
    IN_SEAT,
    NOT_IN_SEAT
  }

  /** One side of a rule. An empty route or trip matches any. */
  record Side(String stop, Stop station, String route, String trip) {}

  /**
   * A rule on changes.
   *
   * @param seconds its {@code min_transfer_time}; NaN if it has none
   */
  record Rule(Side from, Side to, Type type, double seconds) {}

  record TripPair(String from, String to) {}

  /** The order of precedence in the GTFS reference; last, a platform goes before its station. */
  private static final Comparator<Rule> MOST_SPECIFIC_FIRST =
      Comparator.<Rule>comparingInt(rule -> rank(rule.from()) + rank(rule.to()))
          .thenComparingInt(rule -> platforms(rule.from()) + platforms(rule.to()))
          .reversed();

  private final List<Rule> changes = new ArrayList<>();
  private final Set<TripPair> inSeat = new LinkedHashSet<>();
  private final Set<TripPair> notInSeat = new HashSet<>();

  private TransferRules() {}

  /** The file is optional, so one that cannot be read gives a warning and no rules. */
  static TransferRules read(FeedFiles files, Stops stops) {
    var rules = new TransferRules();
    try {
      files.read(FILE, List.of(), List.of("transfer_type"), row -> rules.add(row, stops));
    } catch (InvalidInputException unreadable) {
      Fault fault = unreadable.faults().get(0);
      files
          .warnings()
          .add(new Fault(fault.place(), fault.cause() + " The file was left out.", fault.remedy()));
      return new TransferRules();
    }
    rules.changes.sort(MOST_SPECIFIC_FIRST);
    return rules;
  }

  /** The rules on changes, the most specific first. */
  List<Rule> changes() {
    return changes;
  }

  Set<TripPair> inSeat() {
    return inSeat;
  }

  boolean requiresAlighting(String fromTrip, String toTrip) {
    return notInSeat.contains(new TripPair(fromTrip, toTrip));
  }

  private void add(FeedRow row, Stops stops) {
    double code = row.get("transfer_type").isEmpty() ? 0 : row.number("transfer_type");
    if (code != (int) code || code < 0 || code >= Type.values().length) {
      row.warn("Its transfer_type is not one of 0 to 5, so it was skipped.", "Correct it.");
      return;
    }
    Type type = Type.values()[(int) code];
    if (type == Type.IN_SEAT || type == Type.NOT_IN_SEAT) {
      if (row.has("from_trip_id") && row.has("to_trip_id")) {
        var trips = new TripPair(row.get("from_trip_id"), row.get("to_trip_id"));
        (type == Type.IN_SEAT ? inSeat : notInSeat).add(trips);
      }
    } else if (row.has("from_stop_id") && row.has("to_stop_id")) {
      addChange(row, type, stops);
    }
  }

  private void addChange(FeedRow row, Type type, Stops stops) {
    Stop from = stops.stationOf(row.get("from_stop_id"));
    Stop to = stops.stationOf(row.get("to_stop_id"));
    if (from == null || to == null) {
      row.warn(
          "The stop %s is not in stops.txt, so the row was skipped."
              .formatted(Wording.quoted(row.get(from == null ? "from_stop_id" : "to_stop_id"))),
          "Add the stop.");
    } else {
      double seconds = row.number("min_transfer_time");
      changes.add(new Rule(side(row, "from_", from), side(row, "to_", to), type, seconds));
    }
  }

  private static Side side(FeedRow row, String prefix, Stop station) {
    return new Side(
        row.get(prefix + "stop_id"),
        station,
        row.get(prefix + "route_id"),
        row.get(prefix + "trip_id"));
  }

  /** One trip outranks two routes. */
  private static int rank(Side side) {
    if (!side.trip().isEmpty()) {
      return 3;
    }
    return side.route().isEmpty() ? 0 : 1;
  }

  private static int platforms(Side side) {
    return side.stop().equals(side.station().id()) ? 0 : 1;
  }
}
