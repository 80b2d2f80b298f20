package farebox.format.timetable;

import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.gtfs.TripClock;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads a schedule with a row for each call, as in Table 17 of Hohberger's thesis. */
final class ScheduleTable {
  private static final int LATEST_MINUTE = 30 * 24 * 60;
  private static final Pattern MINUTES = Pattern.compile("\\d{1,5}(?:[.,]0)?");
  private static final Column TRAIN =
      Column.required("Train", Kind.TEXT, "Train No.", "Train number", "Service");
  private static final Column TYPE = Column.optional("Train type", Kind.TEXT, "Type");
  private static final Column STATION = Column.required("Station", Kind.TEXT, "Stop");
  private static final Column ARRIVAL =
      Column.required("Arrival", Kind.TIME, "Arrival time", "Arrives");
  private static final Column DEPARTURE =
      Column.required("Departure", Kind.TIME, "Departure time", "Departs");
  private static final Column ORDER =
      Column.optional("Station No.", Kind.WHOLE, "Station number", "Sequence");
  private static final Column FIRST =
      Column.optional("First class", Kind.WHOLE, "Capacity 1. class", "Seats first", "First");
  private static final Column SECOND =
      Column.optional(
          "Second class", Kind.WHOLE, "Capacity 2. class", "Seats second", "Second", "Seats");
  private static final Column KM = Column.optional("Km", Kind.NUMBER, "Cum. distance", "Distance");
  private static final List<Column> COLUMNS =
      List.of(TRAIN, TYPE, STATION, ARRIVAL, DEPARTURE, ORDER, FIRST, SECOND, KM);

  /** A row. Its order and distance are NaN where it gives none. */
  private record Stop(
      TypedRow row,
      String type,
      String station,
      double order,
      int arrives,
      int departs,
      double km,
      List<Cabin> cabins) {}

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> stations = new ArrayList<>();

  private ScheduleTable() {}

  static Timetable read(TableInput input) {
    Map<String, List<Stop>> trains = new LinkedHashMap<>();
    for (TypedRow row : input.rows(withClockTimes(input.table("Schedule")), COLUMNS)) {
      trains.computeIfAbsent(row.text(TRAIN), name -> new ArrayList<>()).add(stop(row));
    }
    input.throwFaults();
    var schedule = new ScheduleTable();
    List<Trip> trips = new ArrayList<>();
    trains.forEach(
        (name, stops) -> {
          if (stops.size() < 2) {
            stops
                .get(0)
                .row()
                .warn(
                    "The train " + Wording.quoted(name) + " has only this call, so it was skipped.",
                    "Check its name, or add its other calls.");
          } else {
            trips.add(schedule.trip(name, inOrder(stops)));
          }
        });
    input.throwFaults();
    if (trips.isEmpty()) {
      throw FileBytes.fault(
          "It has no train with two calls.", "Give a row for each call of each train.");
    }
    return new Timetable(schedule.stations, trips);
  }

  /** The thesis counts minutes since midnight, which a column of times would not take. */
  private static Table withClockTimes(Table table) {
    Set<Integer> times = new HashSet<>();
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      List<Cell> cells = new ArrayList<>(row);
      for (int at = 0; at < cells.size(); at++) {
        String text = cells.get(at).text();
        if (times.contains(at)
            && !(cells.get(at) instanceof Cell.Moment)
            && MINUTES.matcher(text).matches()) {
          cells.set(
              at,
              Cell.of(new ClockTime(Integer.parseInt(text.replaceFirst("[.,]0", ""))).toString()));
        } else if (times.size() < 2 && (ARRIVAL.isHeaded(text) || DEPARTURE.isHeaded(text))) {
          times.add(at);
        }
      }
      rows.add(cells);
    }
    return new Table(table.name(), rows, table.decimalPoint());
  }

  private static Stop stop(TypedRow row) {
    String arrives = row.textOrEmpty(ARRIVAL);
    String departs = arrives.isEmpty() ? row.text(DEPARTURE) : row.textOrEmpty(DEPARTURE);
    double first = row.numberOrNaN(FIRST, 0, Limits.SEATS);
    double second = row.numberOrNaN(SECOND, 0, Limits.SEATS);
    List<Cabin> cabins =
        Double.isNaN(first) && Double.isNaN(second)
            ? List.of()
            : List.of(new Cabin("second", (int) second, 0), new Cabin("first", (int) first, 0));
    return new Stop(
        row,
        row.textOrEmpty(TYPE),
        row.text(STATION),
        row.numberOrNaN(ORDER, 0, Limits.MAGNITUDE),
        minutes(row, arrives.isEmpty() ? departs : arrives),
        minutes(row, departs.isEmpty() ? arrives : departs),
        row.numberOrNaN(KM, 0, Limits.MAGNITUDE),
        cabins);
  }

  private static int minutes(TypedRow row, String clock) {
    int colon = clock.indexOf(':');
    int minutes =
        colon < 0
            ? 0
            : 60 * Integer.parseInt(clock.substring(0, colon))
                + Integer.parseInt(clock.substring(colon + 1));
    if (minutes > LATEST_MINUTE) {
      row.fault(
          clock + " is more than 30 days after the day starts.",
          "Give a time such as 8:30, or minutes such as 510.");
    }
    return minutes;
  }

  private static List<Stop> inOrder(List<Stop> stops) {
    return stops.stream().anyMatch(stop -> Double.isNaN(stop.order()))
        ? stops
        : stops.stream().sorted(Comparator.comparingDouble(Stop::order)).toList();
  }

  /** Seats and distance that a row leaves empty are those of the row before. */
  private Trip trip(String name, List<Stop> stops) {
    List<Trip.Call> calls = new ArrayList<>();
    var before = new Trip.Call(-1, 0, 0, true, true, 0, List.of());
    var clock = new TripClock();
    String train = "The train " + Wording.quoted(name) + " ";
    for (Stop stop : stops) {
      BiConsumer<String, String> warn = (cause, remedy) -> stop.row().warn(train + cause, remedy);
      var call =
          new Trip.Call(
              numberOf(stop.station()),
              clock.next(60 * stop.arrives(), warn) / 60,
              clock.next(60 * stop.departs(), warn) / 60,
              true,
              true,
              Double.isNaN(stop.km()) ? before.km() : stop.km(),
              stop.cabins().isEmpty() ? before.cabins() : stop.cabins());
      check(train, before, call, stop.row());
      calls.add(call);
      before = call;
    }
    if (before.km() == 0) {
      stops
          .get(0)
          .row()
          .warn(
              train + "has no distances, so its fares are those for 0 km.",
              "Give each call's distance from the first in a column Km.");
    }
    return new Trip(
        name,
        stops.stream().map(Stop::type).filter(type -> !type.isEmpty()).findFirst().orElse("Rail"),
        calls);
  }

  private static void check(String train, Trip.Call before, Trip.Call call, TypedRow row) {
    if (call.station() == before.station()) {
      row.fault(train + "calls at this station twice in a row.", "Delete one of the rows.");
    } else if (call.km() < before.km()) {
      row.fault(train + "goes back in distance.", "Give the distance from its first station.");
    }
  }

  /**
   * Names that differ only in case or punctuation are one station, or nobody could change there.
   */
  private int numberOf(String station) {
    return numbers.computeIfAbsent(
        Spelling.folded(station),
        folded -> {
          stations.add(station);
          return stations.size() - 1;
        });
  }
}
