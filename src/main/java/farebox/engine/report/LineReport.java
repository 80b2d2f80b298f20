package farebox.engine.report;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line's figures for a range of travel dates.
 *
 * @param daysAhead how long before each date the forecast was made that it is compared with
 * @param unpricedDates the dates in the range that are not on sale yet, and so have no expected
 *     figures
 * @param weeks from Monday to Sunday, cut to the range
 * @param weeksAhead those from today on that are on sale, whatever the range
 */
public record LineReport(
    LocalDate firstDate,
    LocalDate lastDate,
    int daysAhead,
    int unpricedDates,
    ReportRow total,
    List<ReportRow> services,
    List<ReportRow> weeks,
    List<ReportRow> weeksAhead,
    List<ForecastError> errors) {

  /** The days ahead at which forecasts are judged. */
  public static final List<Integer> DAYS_AHEAD = List.of(1, 3, 7, 14, 28, 56);

  /**
   * How far the forecasts of a departure's passengers were off.
   *
   * @param error the sum of the misses over the sum of the passengers
   * @param bias by what share they were too high in all
   */
  public record ForecastError(int daysAhead, int departures, double error, double bias) {}

  /** What is reported on. */
  public record Request(LocalDate firstDate, LocalDate lastDate, int daysAhead) {}

  /**
   * Sums departures up.
   *
   * @param ahead those that are on sale
   * @param budget the revenue of each month that has one, which is spread evenly over its days
   */
  public static LineReport of(
      Request request,
      LocalDate today,
      List<ReportedDeparture> inRange,
      List<ReportedDeparture> ahead,
      Map<YearMonth, Double> budget) {
    int daysAhead = request.daysAhead();
    Set<LocalDate> priced = ahead.stream().map(ReportedDeparture::date).collect(Collectors.toSet());
    Map<String, List<ReportedDeparture>> byService =
        inRange.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.sold().service(), LinkedHashMap::new, Collectors.toList()));
    return new LineReport(
        request.firstDate(),
        request.lastDate(),
        daysAhead,
        (int)
            dates(request.firstDate(), request.lastDate())
                .filter(date -> !date.isBefore(today) && !priced.contains(date))
                .count(),
        ReportRow.of(
            "All", inRange, daysAhead, budget(request.firstDate(), request.lastDate(), budget)),
        byService.entrySet().stream()
            .map(each -> ReportRow.of(each.getKey(), each.getValue(), daysAhead, null))
            .toList(),
        weeks(request, inRange, budget),
        priced.isEmpty()
            ? List.of()
            : weeks(new Request(today, Collections.max(priced), daysAhead), ahead, budget),
        DAYS_AHEAD.stream().flatMap(days -> error(days, inRange).stream()).toList());
  }

  private static List<ReportRow> weeks(
      Request range, List<ReportedDeparture> all, Map<YearMonth, Double> budget) {
    Map<LocalDate, List<ReportedDeparture>> byMonday =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.date().with(DayOfWeek.MONDAY), TreeMap::new, Collectors.toList()));
    List<ReportRow> rows = new ArrayList<>();
    byMonday.forEach(
        (monday, own) -> {
          LocalDate first = Collections.max(List.of(monday, range.firstDate()));
          LocalDate last = Collections.min(List.of(monday.plusDays(6), range.lastDate()));
          rows.add(
              ReportRow.of(
                  first + "/" + last, own, range.daysAhead(), budget(first, last, budget)));
        });
    return rows;
  }

  /** Null unless every date has a budget. */
  private static @Nullable Double budget(
      LocalDate first, LocalDate last, Map<YearMonth, Double> byMonth) {
    double sum =
        dates(first, last)
            .mapToDouble(
                date ->
                    byMonth.getOrDefault(YearMonth.from(date), Double.NaN) / date.lengthOfMonth())
            .sum();
    return Double.isNaN(sum) ? null : sum;
  }

  private static Optional<ForecastError> error(int daysAhead, List<ReportedDeparture> all) {
    int count = 0;
    double passengers = 0;
    double missed = 0;
    double tooMany = 0;
    for (ReportedDeparture each : all) {
      Takings forecast = each.forecasts().get(daysAhead);
      if (each.hasLeft() && forecast != null) {
        count++;
        passengers += each.sold().passengers();
        missed += Math.abs(forecast.passengers() - each.sold().passengers());
        tooMany += forecast.passengers() - each.sold().passengers();
      }
    }
    return passengers > 0
        ? Optional.of(
            new ForecastError(daysAhead, count, missed / passengers, tooMany / passengers))
        : Optional.empty();
  }

  private static Stream<LocalDate> dates(LocalDate first, LocalDate last) {
    return first.datesUntil(last.plusDays(1));
  }
}
