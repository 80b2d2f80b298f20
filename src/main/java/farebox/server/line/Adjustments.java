package farebox.server.line;

import farebox.engine.history.Event;
import farebox.engine.season.FareRule;
import farebox.engine.season.ServiceChange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a line's adjustments in force come to.
 *
 * @param timetables the id of each revision that the line runs, by its first travel date
 */
public record Adjustments(
    NavigableMap<LocalDate, Long> timetables,
    List<Event> events,
    List<FareRule> rules,
    List<ServiceChange> changes) {

  /** Earlier than any travel date. */
  private static final LocalDate ALWAYS = LocalDate.of(1, 1, 1);

  /** Call it in a transaction or a request. */
  public static Adjustments of(Line line) {
    List<Record> contents =
        Adjustment.inForce(line.id()).stream().map(Adjustment::content).toList();
    var timetables = new TreeMap<>(Map.of(ALWAYS, line.revisionId()));
    only(Adjustment.NewTimetable.class, contents)
        .forEach(timetable -> timetables.put(timetable.firstDate(), timetable.revisionId()));
    return new Adjustments(
        timetables,
        only(Event.class, contents),
        only(FareRule.class, contents),
        only(ServiceChange.class, contents));
  }

  public long revisionOn(LocalDate date) {
    return Objects.requireNonNullElse(timetables.floorEntry(date), timetables.firstEntry())
        .getValue();
  }

  private static <T> List<T> only(Class<T> type, List<Record> contents) {
    return contents.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
