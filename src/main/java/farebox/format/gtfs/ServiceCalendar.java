package farebox.format.gtfs;

import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** On which dates each service runs: by weekday within a span, and by single dates. */
final class ServiceCalendar {
  private static final int MAX_SPANS_NAMED = 5;

  private static final int WEEK = 7;

  private record Weekly(LocalDate first, LocalDate last, Set<DayOfWeek> days) {
    boolean covers(LocalDate date) {
      return !date.isBefore(first) && !date.isAfter(last) && days.contains(date.getDayOfWeek());
    }
  }

  private final Map<String, List<Weekly>> weekly = new HashMap<>();
  private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();
  private final Map<String, LocalDate> datesByText = new HashMap<>();

  ServiceCalendar(FeedFiles feed) {
    if (!feed.has("calendar.txt") && !feed.has("calendar_dates.txt")) {
      throw FileBytes.fault(
          "Both calendar.txt and calendar_dates.txt are missing, so no trip has a date.",
          "Add either: every GTFS feed needs one of them.");
    }
    Stream<String> weekdays = Arrays.stream(DayOfWeek.values()).map(ServiceCalendar::column);
    feed.read(
        "calendar.txt",
        Stream.concat(Stream.of("service_id", "start_date", "end_date"), weekdays).toList(),
        this::addWeekly);
    feed.read(
        "calendar_dates.txt", List.of("service_id", "date", "exception_type"), this::addException);
  }

  private static String column(DayOfWeek day) {
    return day.name().toLowerCase(Locale.ROOT);
  }

  private void addWeekly(FeedRow row) {
    LocalDate first = date(row, "start_date");
    LocalDate last = date(row, "end_date");
    if (first != null && last != null && last.isBefore(first)) {
      row.warn("Its end_date is before its start_date, so it was skipped.", "Correct it.");
    } else if (first != null && last != null) {
      Set<DayOfWeek> days =
          Arrays.stream(DayOfWeek.values())
              .filter(day -> row.number(column(day)) == 1)
              .collect(Collectors.toSet());
      weekly
          .computeIfAbsent(row.get("service_id"), id -> new ArrayList<>())
          .add(new Weekly(first, last, days));
    }
  }

  private void addException(FeedRow row) {
    LocalDate date = date(row, "date");
    double type = row.number("exception_type");
    if (type != 1 && type != 2) {
      row.warn("Its exception_type is neither 1 nor 2, so it was skipped.", "Correct it.");
    } else if (date != null) {
      exceptions.computeIfAbsent(row.get("service_id"), id -> new HashMap<>()).put(date, type == 1);
    }
  }

  private @Nullable LocalDate date(FeedRow row, String column) {
    try {
      return datesByText.computeIfAbsent(
          row.get(column),
          text -> LocalDate.parse(text.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE));
    } catch (DateTimeParseException notADate) {
      row.warn(
          Wording.quoted(row.get(column)) + " is not a date, so the row was skipped.",
          "Write it like 20260130.");
      return null;
    }
  }

  boolean knows(String service) {
    return weekly.containsKey(service) || exceptions.containsKey(service);
  }

  boolean runs(String service, LocalDate date) {
    Boolean added = exceptions.getOrDefault(service, Map.of()).get(date);
    return added != null
        ? added
        : weekly.getOrDefault(service, List.of()).stream().anyMatch(span -> span.covers(date));
  }

  /** The first of the dates with the most trips, given how many trips each service has. */
  LocalDate busiestDate(Map<String, Long> tripsByService) {
    return Collections.max(tripsOnKeyDates(tripsByService).entrySet(), Map.Entry.comparingByValue())
        .getKey();
  }

  /** The dates with trips as spans, such as "2026-01-05 to 2026-01-09, 2026-01-12". */
  String datesInWords(Map<String, Long> tripsByService) {
    NavigableMap<LocalDate, Long> keyDates = tripsOnKeyDates(tripsByService);
    Predicate<LocalDate> hasTrips =
        date -> tripsByService.keySet().stream().anyMatch(service -> runs(service, date));
    List<String> spans = new ArrayList<>();
    LocalDate date = keyDates.firstKey();
    while (!date.isAfter(keyDates.lastKey()) && spans.size() <= MAX_SPANS_NAMED) {
      LocalDate first = date;
      while (hasTrips.test(date)) {
        date = date.plusDays(1);
      }
      LocalDate last = date.minusDays(1);
      if (!last.isBefore(first)) {
        spans.add(first.equals(last) ? first.toString() : first + " to " + last);
      }
      date = date.plusDays(1);
    }
    return spans.size() <= MAX_SPANS_NAMED
        ? String.join(", ", spans)
        : String.join(", ", spans.subList(0, MAX_SPANS_NAMED - 1))
            + ", and others up to "
            + keyDates.lastKey();
  }

  /** How many trips run on each of the {@link #keyDates} that has any. */
  private NavigableMap<LocalDate, Long> tripsOnKeyDates(Map<String, Long> tripsByService) {
    NavigableSet<LocalDate> keyDates = keyDates();
    NavigableMap<LocalDate, Long> trips = new TreeMap<>();
    tripsByService.forEach(
        (service, count) ->
            Stream.concat(
                    exceptions.getOrDefault(service, Map.of()).keySet().stream(),
                    weekly.getOrDefault(service, List.of()).stream()
                        .flatMap(
                            span ->
                                keyDates.subSet(span.first(), true, span.last(), true).stream()))
                .distinct()
                .filter(date -> runs(service, date))
                .forEach(date -> trips.merge(date, count, Long::sum)));
    if (trips.isEmpty()) {
      throw FileBytes.fault(
          "No trip of the feed runs on any date.",
          "Check trips.txt, and calendar.txt or calendar_dates.txt.");
    }
    return trips;
  }

  /**
   * The dates within a week of one that the calendars name. Any other date has the same trips as
   * those a week before and after it, so the first, last and busiest dates are among these, however
   * many years a calendar spans.
   */
  private NavigableSet<LocalDate> keyDates() {
    return datesByText.values().stream()
        .flatMap(date -> IntStream.rangeClosed(-WEEK, WEEK).mapToObj(date::plusDays))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
