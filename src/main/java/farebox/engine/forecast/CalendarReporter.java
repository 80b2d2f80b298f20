package farebox.engine.forecast;

import farebox.engine.forecast.SeasonReport.DatedFactor;
import farebox.engine.forecast.SeasonReport.EventEffect;
import farebox.engine.forecast.SeasonReport.Week;
import farebox.engine.forecast.calendar.LevelCalendar;
import farebox.engine.forecast.calendar.LogLevel;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.history.Event;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a {@link SeasonReport} that are about dates. */
final class CalendarReporter {
  private static final int MAX_SERVICES = 200;

  private final SeasonFit fit;
  private final HistoryLog log;
  private final LevelCalendar calendar;
  private final double[] seats;

  private record EventKey(String name, String service, @Nullable Double factor) {}

  CalendarReporter(SeasonFit fit) {
    this.fit = fit;
    log = fit.log();
    calendar = fit.levels().calendar();
    seats = new double[log.assortment().services().size()];
    fit.exposure().departures().forEach(each -> seats[each.service()] += each.seats());
  }

  List<Week> week() {
    return IntStream.range(0, seats.length)
        .filter(service -> seats[service] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(service -> -seats[service]))
        .limit(MAX_SERVICES)
        .sorted()
        .map(this::week)
        .toList();
  }

  private Week week(int service) {
    double[] factors = new double[7];
    for (int day = log.dayCount(); day < log.dayCount() + 7; day++) {
      factors[log.weekday(day)] =
          fit.serviceDays().usuallyRuns(service, day) ? calendar.weekday(service, day) : 0;
    }
    double mean = Arrays.stream(factors).filter(factor -> factor > 0).average().orElse(1);
    return new Week(
        log.assortment().services().get(service),
        Arrays.stream(factors).mapToObj(factor -> factor / mean).toList());
  }

  List<DatedFactor> year() {
    LocalDate start = date(log.span().today()).withDayOfYear(1);
    int first = (int) start.toEpochDay() - log.span().firstDay();
    return IntStream.rangeClosed(0, 52)
        .map(week -> first + 7 * week)
        .mapToObj(day -> new DatedFactor(date(day), calendar.season(day)))
        .toList();
  }

  /** The weeks end with the last that is wholly on sale. */
  List<DatedFactor> levels() {
    List<DatedFactor> weeks = new ArrayList<>();
    int end = log.span().today() + log.span().horizon();
    for (int first = end % 7; first < end; first += 7) {
      double sum = 0;
      double weight = 0;
      for (int day = first; day < first + 7; day++) {
        List<DepartureLevel> levels = fit.levels().on(day);
        for (int service = 0; service < seats.length; service++) {
          double counts = fit.serviceDays().runs(service, day) ? seats[service] : 0;
          sum += counts * levels.get(service).after().mean();
          weight += counts;
        }
      }
      if (weight > 0) {
        weeks.add(new DatedFactor(date(first), sum / weight));
      }
    }
    return weeks;
  }

  List<EventEffect> events() {
    Map<EventKey, Integer> daysSeen = new LinkedHashMap<>();
    int first = log.span().firstDay();
    for (Event event : log.almanac().events()) {
      int last = Math.min(event.lastDay(), first + log.span().today() - 1);
      if (!event.excluded()) {
        daysSeen.merge(
            new EventKey(
                event.name(), Objects.requireNonNullElse(event.service(), ""), event.factor()),
            Math.max(0, last - Math.max(event.firstDay(), first) + 1),
            Integer::sum);
      }
    }
    return daysSeen.entrySet().stream()
        .map(each -> effect(each.getKey(), each.getValue()))
        .toList();
  }

  private EventEffect effect(EventKey event, int daysSeen) {
    Double given = event.factor;
    if (given != null) {
      return new EventEffect(event.name, event.service, daysSeen, given, given, given, true);
    }
    int service = log.assortment().services().indexOf(event.service);
    LogLevel effect =
        service < 0 ? calendar.event(event.name) : calendar.event(event.name, service);
    double reach = PriceResponse.BAND * Math.sqrt(effect.variance());
    return new EventEffect(
        event.name,
        event.service,
        daysSeen,
        Math.exp(effect.mean()),
        Math.exp(effect.mean() - reach),
        Math.exp(effect.mean() + reach),
        false);
  }

  private LocalDate date(int day) {
    return LocalDate.ofEpochDay((long) log.span().firstDay() + day);
  }
}
