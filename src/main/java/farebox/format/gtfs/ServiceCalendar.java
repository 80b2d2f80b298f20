package farebox.format.gtfs;

import farebox.engine.validation.Wording;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** On which dates each service runs: by weekday within a span, and by single dates. */
final class ServiceCalendar {
  private static final int MAX_SPANS_NAMED = 5;

  /** A calendar that runs "for ever" is searched this far. */
  private static final int MAX_DAYS = 3 * 366;

  private record Weekly(LocalDate first, LocalDate last, Set<DayOfWeek> days) {
    boolean covers(LocalDate date) {
      return !date.isBefore(first) && !date.isAfter(last) && days.contains(date.getDayOfWeek());
    }
  }

  private final Map<String, List<Weekly>> weekly = new HashMap<>();
  private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();
  private final Map<String, LocalDate> datesByText = new HashMap<>();

  ServiceCalendar(FeedFiles feed) {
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
    if (first != null && last != null) {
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

  /** How many trips run on each date that has any, given how many each service has. */
  NavigableMap<LocalDate, Long> tripsByDate(Map<String, Long> tripsByService) {
    NavigableMap<LocalDate, Long> trips = new TreeMap<>();
    tripsByService.forEach(
        (service, count) ->
            Stream.concat(
                    exceptions.getOrDefault(service, Map.of()).keySet().stream(),
                    weekly.getOrDefault(service, List.of()).stream()
                        .flatMap(
                            span ->
                                Stream.iterate(
                                        span.first(),
                                        day -> !day.isAfter(span.last()),
                                        day -> day.plusDays(1))
                                    .limit(MAX_DAYS)))
                .distinct()
                .filter(date -> runs(service, date))
                .forEach(date -> trips.merge(date, count, Long::sum)));
    return trips;
  }

  /** Ascending dates as spans, such as "2026-01-05 to 2026-01-09, 2026-01-12". */
  static String inWords(Set<LocalDate> dates) {
    List<String> spans = new ArrayList<>();
    for (LocalDate first : dates) {
      if (!dates.contains(first.minusDays(1))) {
        LocalDate last = first;
        while (dates.contains(last.plusDays(1))) {
          last = last.plusDays(1);
        }
        spans.add(first.equals(last) ? first.toString() : first + " to " + last);
      }
    }
    return spans.size() <= MAX_SPANS_NAMED
        ? String.join(", ", spans)
        : String.join(", ", spans.subList(0, MAX_SPANS_NAMED - 1))
            + ", and others up to "
            + Collections.max(dates);
  }
}
