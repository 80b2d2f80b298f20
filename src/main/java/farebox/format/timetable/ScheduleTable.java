package farebox.format.timetable;

import farebox.engine.model.Fault;
import farebox.engine.timetable.Mode;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.gtfs.TripClock;
import farebox.format.table.TableInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Reads a schedule with a row for each call, as in Table 17 of Hohberger's thesis. */
final class ScheduleTable {
  private record TimedCall(String station, int arrives, int departs) {}

  /** The codes that go with each folded name. More than one means that stations share the name. */
  private final Map<String, Set<String>> codes;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> stations = new ArrayList<>();

  private ScheduleTable(List<ScheduleRow> rows) {
    codes =
        rows.stream()
            .filter(row -> !row.code().isEmpty())
            .collect(
                Collectors.groupingBy(
                    row -> Spelling.folded(row.station()),
                    Collectors.mapping(row -> Spelling.folded(row.code()), Collectors.toSet())));
  }

  /** Adds the warnings about the table as a whole; those about its rows are left in the input. */
  static Timetable read(TableInput input, List<Fault> warnings) {
    var times = new TimeColumns(input.table("Schedule"), ScheduleRow.TIMES);
    times.warning().ifPresent(warnings::add);
    List<ScheduleRow> rows = ScheduleRow.read(input, times.rewritten());
    input.throwFaults();
    var schedule = new ScheduleTable(rows);
    List<Trip> trips = new ArrayList<>();
    rows.stream()
        .collect(Collectors.groupingBy(ScheduleRow::train, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, own) -> {
              List<ScheduleRow> calls = schedule.usable(inOrder(own));
              if (calls.stream().map(schedule::stationOf).distinct().count() < 2) {
                warn(
                    own.get(0),
                    "has fewer than two calls, so it was skipped.",
                    "Check its name, or add its other calls.");
              } else {
                trips.add(schedule.trip(name, calls));
              }
            });
    input.throwFaults();
    if (trips.isEmpty()) {
      throw FileBytes.fault(
          "It has no train with two calls.", "Give a row for each call of each train.");
    }
    return new Timetable(schedule.stations, trips);
  }

  private static List<ScheduleRow> inOrder(List<ScheduleRow> rows) {
    return rows.stream().anyMatch(row -> Double.isNaN(row.order()))
        ? rows
        : rows.stream().sorted(Comparator.comparingDouble(ScheduleRow::order)).toList();
  }

  /** A train's rows without those that have no time, and those that repeat an earlier one. */
  private List<ScheduleRow> usable(List<ScheduleRow> rows) {
    Set<TimedCall> seen = new HashSet<>();
    List<ScheduleRow> usable = new ArrayList<>();
    for (ScheduleRow row : rows) {
      if (!row.hasTime()) {
        warn(row, "has no time here, so the row was skipped.", "If it calls here, give a time.");
      } else if (!seen.add(new TimedCall(stationOf(row), row.arrives(), row.departs()))) {
        warn(row, "has this call twice, so the row was skipped.", "Delete the row.");
      } else {
        usable.add(row);
      }
    }
    return usable;
  }

  /** Seats and distance that a row leaves empty are those of the row before. */
  private Trip trip(String name, List<ScheduleRow> rows) {
    List<Trip.Call> calls = new ArrayList<>();
    var before = new Trip.Call(-1, 0, 0, true, true, 0, List.of());
    var clock = new TripClock();
    for (int at = 0; at < rows.size(); at++) {
      ScheduleRow row = rows.get(at);
      BiConsumer<String, String> warn = (cause, remedy) -> warn(row, cause, remedy);
      // Exports often fill the first arrival and the last departure with 00:00.
      int arrival = 60 * (at == 0 ? row.departsOrArrives() : row.arrivesOrDeparts());
      int departure =
          60 * (at == rows.size() - 1 ? row.arrivesOrDeparts() : row.departsOrArrives());
      int station = numberOf(row);
      double km = Double.isNaN(row.km()) ? before.km() : row.km();
      if (km < before.km()) {
        row.source()
            .fault(
                "The train " + Wording.quoted(name) + " goes back in distance.",
                "Give the distance from its first station.");
      }
      int arrives;
      if (station == before.station()) {
        // Printed timetables give the arrival and the departure a row each.
        arrives = calls.remove(calls.size() - 1).arrives();
      } else {
        arrives = clock.arrive(arrival, km - before.km(), warn) / 60;
      }
      before =
          new Trip.Call(
              station,
              arrives,
              clock.depart(departure, warn) / 60,
              true,
              true,
              km,
              row.cabins().isEmpty() ? before.cabins() : row.cabins());
      calls.add(before);
    }
    if (before.km() == 0) {
      warn(
          rows.get(0),
          "has no distances, so its fares are those for 0 km.",
          "Give each call's distance from the first in a column Km.");
    }
    String type =
        rows.stream()
            .map(ScheduleRow::type)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(Mode.RAIL.title());
    return new Trip(name, type, calls);
  }

  private static void warn(ScheduleRow row, String cause, String remedy) {
    row.source().warn("The train " + Wording.quoted(row.train()) + " " + cause, remedy);
  }

  /** A row's station, with its code if another station has the same name. */
  private String label(ScheduleRow row) {
    boolean shared = codes.getOrDefault(Spelling.folded(row.station()), Set.of()).size() > 1;
    return shared && !row.code().isEmpty()
        ? row.station() + " (" + row.code() + ")"
        : row.station();
  }

  /** Names that differ only in case or punctuation are one station, so that trains meet there. */
  private String stationOf(ScheduleRow row) {
    return Spelling.folded(label(row));
  }

  private int numberOf(ScheduleRow row) {
    return numbers.computeIfAbsent(
        stationOf(row),
        folded -> {
          stations.add(label(row));
          return stations.size() - 1;
        });
  }
}
