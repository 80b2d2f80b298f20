package farebox.engine.forecast.calendar;

import farebox.engine.history.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is known in advance of each day. Days are counted from the history's first travel day. */
public final class Almanac {
  /** No event is followed for longer, so a slip in a year cannot exhaust memory. */
  private static final int MAX_DAYS = 4000;

  /** The epoch, 1 January 1970, was a Thursday. */
  private static final int EPOCH_WEEKDAY = 3;

  /** What each service's demand is multiplied by on each day, apart from events. */
  @FunctionalInterface
  public interface DayFactors {
    double on(int day, String service);
  }

  private final int firstDay;
  private final List<Event> events;
  private final Map<Integer, List<Event>> byDay;
  private final DayFactors factors;

  /** Public holidays share an effect, as do the days around them, and each has its own besides. */
  public Almanac(int firstDay, List<Event> listed, List<Event> holidays) {
    this.firstDay = firstDay;
    byDay = new HashMap<>();
    factors = (day, service) -> 1;
    events = new ArrayList<>(listed);
    for (Event holiday : holidays) {
      events.add(holiday);
      events.add(Event.on(holiday.firstDay(), "Any public holiday"));
      events.add(Event.on(holiday.firstDay() - 1, "Day before a public holiday"));
      events.add(Event.on(holiday.lastDay() + 1, "Day after a public holiday"));
    }
    for (Event event : events) {
      int last = Math.min(event.lastDay() - firstDay, 2 * MAX_DAYS);
      for (int day = Math.max(event.firstDay() - firstDay, -MAX_DAYS); day <= last; day++) {
        byDay.computeIfAbsent(day, added -> new ArrayList<>()).add(event);
      }
    }
  }

  private Almanac(Almanac original, DayFactors factors) {
    firstDay = original.firstDay;
    events = original.events;
    byDay = original.byDay;
    this.factors = factors;
  }

  /** The same events, with these factors given besides theirs. */
  public Almanac withFactors(DayFactors others) {
    return new Almanac(this, others);
  }

  /** The epoch day of day 0. */
  public int firstDay() {
    return firstDay;
  }

  /** Those listed, and those of the holidays. */
  public List<Event> events() {
    return events;
  }

  /** From 0 for Monday. */
  public int weekday(int day) {
    return Math.floorMod(firstDay + day + EPOCH_WEEKDAY, 7);
  }

  /** The events that touch a service on a day. */
  public List<Event> on(int day, String service) {
    List<Event> all = byDay.get(day);
    return all == null ? List.of() : all.stream().filter(each -> touches(each, service)).toList();
  }

  private static boolean touches(Event event, String service) {
    return event.service() == null || event.service().equals(service);
  }

  /** The product of the factors that are given; 0 on a day without service. */
  public double givenFactor(int day, String service) {
    double factor = factors.on(day, service);
    for (Event event : on(day, service)) {
      factor *= event.factor() == null ? 1 : event.factor();
    }
    return factor;
  }

  /** Whether a day's sales are to be learnt from. */
  public boolean isFitted(int day, String service) {
    return !byDay.containsKey(day)
        || (givenFactor(day, service) > 0 && on(day, service).stream().noneMatch(Event::excluded));
  }

  /** Whether an event's effect is learnt. */
  public static boolean isLearnt(Event event) {
    return event.factor() == null && !event.excluded();
  }

  /** The names of the events for all services whose effect is learnt, the most frequent first. */
  public List<String> sharedEvents() {
    return names(events.stream().filter(event -> event.service() == null).toList());
  }

  /** The same, of those that are listed for one service alone. */
  public List<String> eventsOf(String service) {
    return names(events.stream().filter(event -> service.equals(event.service())).toList());
  }

  private static List<String> names(List<Event> some) {
    return some.stream()
        .filter(Almanac::isLearnt)
        .collect(Collectors.groupingBy(Event::name, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  List<Event> on(int day) {
    return byDay.getOrDefault(day, List.of());
  }
}
