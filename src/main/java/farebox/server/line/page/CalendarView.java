package farebox.server.line.page;

import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.report.ServiceSales;
import farebox.engine.season.Alert;
import farebox.engine.season.LegOutlook;
import farebox.engine.season.ServiceDate;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.DateText;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Four weeks of a line, with a row for each service.
 *
 * @param outlooks of every date on sale
 * @param alerts the open ones of every date on sale
 */
public record CalendarView(
    LineFrame frame,
    Query query,
    LocalDate first,
    SortedMap<LocalDate, List<ServiceSales>> sales,
    SortedMap<LocalDate, Map<String, ServiceOutlook>> outlooks,
    List<Alert> alerts,
    List<Event> allEvents,
    Network network) {

  static final int DAYS = 28;

  private static final int SERVICES_A_PAGE = 40;

  /** A column's heading. */
  public record Day(LocalDate date, String weekday, String month, String classes, String events) {}

  /** A service on a date. Without a figure, its text is empty. */
  public record Cell(String href, String text, String classes, String label) {}

  /** A service, with the time at which it leaves its first stop, if that is known. */
  public record Row(String service, String departs, List<Cell> cells) {}

  public Shading shading() {
    return Shading.named(query.text("by"));
  }

  public List<Shading> shadings() {
    return List.of(Shading.values());
  }

  /** The address of the calendar from another date, or by another figure. */
  public String href(LocalDate from, Shading by) {
    return frame.path()
        + "?from="
        + from
        + "&by="
        + by.word()
        + "&find="
        + Query.encode(query.text("find"));
  }

  public String earlier() {
    return href(first.minusDays(DAYS), shading());
  }

  public String later() {
    return href(first.plusDays(DAYS), shading());
  }

  public String pager() {
    return href(first, shading()) + "&page=";
  }

  public String title() {
    return DateText.written(first, "d MMMM")
        + " to "
        + DateText.written(first.plusDays(DAYS - 1), "d MMMM yyyy");
  }

  public List<Day> days() {
    return dates()
        .map(
            date ->
                new Day(
                    date,
                    DateText.written(date, "EEEEE"),
                    date.equals(first) || date.getDayOfMonth() == 1
                        ? DateText.written(date, "MMM")
                        : "",
                    (date.getDayOfWeek() == DayOfWeek.MONDAY ? "monday " : "")
                        + (date.equals(frame.today()) ? "today" : ""),
                    eventsOn(date).map(Event::name).distinct().collect(Collectors.joining(", "))))
        .toList();
  }

  /** Each name that occurs in the four weeks, with its dates. */
  public List<String> events() {
    Map<String, Set<String>> datesByName = new LinkedHashMap<>();
    dates()
        .forEach(
            date ->
                eventsOn(date)
                    .forEach(
                        event ->
                            datesByName
                                .computeIfAbsent(event.name(), name -> new LinkedHashSet<>())
                                .add(DateText.written(date, "d MMM"))));
    return datesByName.entrySet().stream()
        .map(event -> event.getKey() + ": " + String.join(", ", event.getValue()) + ".")
        .toList();
  }

  public Slice<Row> rows() {
    String wanted = query.text("find").strip().toLowerCase(Locale.ROOT);
    Map<ServiceDate, ServiceSales> sold = new HashMap<>();
    Set<String> services = new LinkedHashSet<>();
    sales.forEach(
        (date, all) ->
            all.forEach(
                each -> {
                  sold.put(new ServiceDate(each.service(), date), each);
                  services.add(each.service());
                }));
    Set<ServiceDate> alerted =
        alerts.stream()
            .map(alert -> new ServiceDate(alert.service(), alert.date()))
            .collect(Collectors.toSet());
    List<String> found =
        services.stream()
            .filter(service -> service.toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    Shading shading = shading();
    Map<LocalDate, String> written =
        dates().collect(Collectors.toMap(date -> date, DateMethods::brief));
    return Slice.of(found, query.page("page"), SERVICES_A_PAGE)
        .map(
            service ->
                new Row(
                    service,
                    departs(service),
                    dates()
                        .map(date -> new ServiceDate(service, date))
                        .map(
                            key ->
                                cell(
                                    key,
                                    service + ", " + written.get(key.date()),
                                    shading,
                                    sold.get(key),
                                    alerted.contains(key)))
                        .toList()));
  }

  private String departs(String service) {
    return network.legs().stream()
        .filter(leg -> leg.service().equals(service))
        .findFirst()
        .map(Leg::departs)
        .map(ClockTime::toString)
        .orElse("");
  }

  private Cell cell(
      ServiceDate key, String name, Shading shading, @Nullable ServiceSales sold, boolean alerted) {
    LocalDate date = key.date();
    boolean past = date.isBefore(frame.today());
    ServiceOutlook outlook = outlooks.getOrDefault(date, Map.of()).get(key.service());
    double figure =
        sold == null || (outlook == null && !past) ? Double.NaN : shading.of(sold, outlook);
    String classes =
        (date.getDayOfWeek() == DayOfWeek.MONDAY ? "monday" : "")
            + (past ? " past" : "")
            + (alerted ? " alerted" : "");
    String href = frame.pageOf(date, key.service());
    if (Double.isNaN(figure)) {
      return new Cell(href, alerted ? "!" : "", classes, name + ": needs action");
    }
    String text = shading.text(figure);
    return new Cell(
        href,
        text,
        classes + " heat-" + shading.heat(figure),
        name + ": " + text + "%" + (alerted ? ", needs action" : ""));
  }

  public double expectedRevenue() {
    return everyOutlook().mapToDouble(ServiceOutlook::revenue).sum();
  }

  public double bookedRevenue() {
    return everyOutlook().mapToDouble(ServiceOutlook::bookedRevenue).sum();
  }

  /** Over all legs of all dates on sale. */
  public double expectedLoad() {
    double seats =
        everyOutlook().flatMap(each -> each.legs().stream()).mapToDouble(LegOutlook::seats).sum();
    return everyOutlook()
            .flatMap(each -> each.legs().stream())
            .mapToDouble(LegOutlook::passengers)
            .sum()
        / Math.max(1, seats);
  }

  private Stream<ServiceOutlook> everyOutlook() {
    return outlooks.values().stream().flatMap(services -> services.values().stream());
  }

  private Stream<LocalDate> dates() {
    return first.datesUntil(first.plusDays(DAYS));
  }

  private Stream<Event> eventsOn(LocalDate date) {
    int day = LocalDays.day(date);
    return allEvents.stream().filter(event -> event.firstDay() <= day && day <= event.lastDay());
  }
}
