package farebox.server.line.season;

import farebox.engine.model.Service;
import farebox.engine.report.LineReport;
import farebox.engine.report.ReportedDeparture;
import farebox.engine.report.ServiceSales;
import farebox.engine.report.Takings;
import farebox.engine.season.ServiceDate;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Node;
import farebox.server.line.Line;
import farebox.server.line.LineDates;
import farebox.server.line.LineSettings;
import farebox.server.line.Lines;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes a line's reports, and keeps its budget. */
@ApplicationScoped
@Transactional
public class Reports {

  private static final int DAYS_TO_LAST_YEAR = 364;
  private static final int MAX_DAYS = 732;
  private static final int USUAL_DAYS_AHEAD = 7;

  /** Of several pricings on one day, the last counts. */
  private static final String FORECASTS =
      """
      select travelDate, daysAhead, revisionId, passengers, revenues from PricedDate
      where solveId in (select max(solveId) from PricedDate
        where lineId = ?1 and travelDate between ?2 and ?3 and daysAhead in ?4 group by travelDate, daysAhead)
      """;

  record Stood(
      LocalDate date, int daysAhead, long revisionId, double[] passengers, double[] revenues) {}

  private final Lines lines;
  private final LineDates lineDates;
  private final Season season;
  private final Clock clock;

  Reports(Lines lines, LineDates lineDates, Season season, Clock clock) {
    this.lines = lines;
    this.lineDates = lineDates;
    this.season = season;
    this.clock = clock;
  }

  /**
   * Reads {@code from}, {@code to} and {@code daysAhead}. By default it is last week, Monday to
   * Sunday.
   */
  public LineReport.Request request(Line line, FormDocument query) {
    LocalDate monday = line.today(clock.instant()).with(DayOfWeek.MONDAY);
    LocalDate first = query.field("from", "From", monday.minusDays(7).toString()).date();
    FormField to = query.field("to", "To", first.plusDays(6).toString());
    LocalDate last = to.date();
    if (query.faults().isEmpty()
        && (last.isBefore(first) || last.isAfter(first.plusDays(MAX_DAYS - 1)))) {
      to.reject(
          "It is before the first date, or over two years after it.",
          "Give a range of 1 to " + MAX_DAYS + " days.");
    }
    FormField ahead = query.field("daysAhead", "Days ahead", Integer.toString(USUAL_DAYS_AHEAD));
    int daysAhead = (int) ahead.whole(0, LineSettings.MAX_DAYS);
    if (!LineReport.DAYS_AHEAD.contains(daysAhead)) {
      ahead.reject(
          "Forecasts are not judged so many days ahead.",
          "Give one of " + LineReport.DAYS_AHEAD + ".");
    }
    query.throwFaults();
    return new LineReport.Request(first, last, daysAhead);
  }

  public LineReport of(Line line, LineReport.Request request) {
    LocalDate today = line.today(clock.instant());
    SortedMap<LocalDate, Map<String, ServiceOutlook>> outlooks = season.outlooks(line, today);
    List<ReportedDeparture> ahead =
        outlooks.isEmpty() ? List.of() : departures(line, today, outlooks.lastKey(), outlooks);
    return LineReport.of(
        request,
        today,
        departures(line, request.firstDate(), request.lastDate(), outlooks),
        ahead,
        Budget.of(line));
  }

  /** A service that has left without a passenger is taken not to have run. */
  private List<ReportedDeparture> departures(
      Line line,
      LocalDate first,
      LocalDate last,
      Map<LocalDate, Map<String, ServiceOutlook>> outlooks) {
    LocalDate today = line.today(clock.instant());
    Map<ServiceDate, Map<Integer, Takings>> forecasts =
        first.isBefore(today) ? forecasts(line, first, last) : Map.of();
    Map<ServiceDate, Takings> lastYear = new HashMap<>();
    season
        .sales(
            line,
            first.minusDays(DAYS_TO_LAST_YEAR),
            Collections.min(List.of(last.minusDays(DAYS_TO_LAST_YEAR), today.minusDays(1))))
        .forEach(
            (date, services) ->
                services.stream()
                    .filter(sold -> sold.passengers() > 0)
                    .forEach(
                        sold ->
                            lastYear.put(
                                new ServiceDate(sold.service(), date.plusDays(DAYS_TO_LAST_YEAR)),
                                takings(sold))));
    List<ReportedDeparture> all = new ArrayList<>();
    season
        .sales(line, first, last)
        .forEach(
            (date, services) -> {
              for (ServiceSales sold : services) {
                var key = new ServiceDate(sold.service(), date);
                ServiceOutlook outlook = outlooks.getOrDefault(date, Map.of()).get(sold.service());
                if (sold.passengers() > 0 || (outlook != null && outlook.runs())) {
                  Takings expected =
                      outlook == null ? null : new Takings(outlook.passengers(), outlook.revenue());
                  boolean hasLeft = date.isBefore(today);
                  all.add(
                      new ReportedDeparture(
                          date,
                          sold,
                          hasLeft,
                          hasLeft ? takings(sold) : expected,
                          forecasts.getOrDefault(key, Map.of()),
                          lastYear.get(key)));
                }
              }
            });
    return all;
  }

  private static Takings takings(ServiceSales sold) {
    return new Takings(sold.passengers(), sold.revenue());
  }

  private Map<ServiceDate, Map<Integer, Takings>> forecasts(
      Line line, LocalDate first, LocalDate last) {
    Map<ServiceDate, Map<Integer, Takings>> forecasts = new HashMap<>();
    List<Stood> rows =
        Line.getSession()
            .createSelectionQuery(FORECASTS, Stood.class)
            .setParameter(1, line.id())
            .setParameter(2, first)
            .setParameter(3, last)
            .setParameterList(4, LineReport.DAYS_AHEAD)
            .list();
    for (Stood stood : rows) {
      List<Service> services = lineDates.network(stood.revisionId()).services();
      for (int service = 0; service < stood.passengers().length; service++) {
        forecasts
            .computeIfAbsent(
                new ServiceDate(services.get(service).id(), stood.date()), key -> new HashMap<>())
            .put(
                stood.daysAhead(),
                new Takings(stood.passengers()[service], stood.revenues()[service]));
      }
    }
    return forecasts;
  }

  public SortedMap<YearMonth, Double> budget(Line line) {
    return Budget.of(line);
  }

  /** Sets the months that a JSON body or a form names, and leaves the others. */
  public void setBudget(long id, Node request) {
    Line line = lines.locked(id);
    var document = new Document(request);
    Map<YearMonth, Double> months = new TreeMap<>();
    document
        .top()
        .entries()
        .forEach(
            (name, revenue) -> {
              try {
                months.put(
                    YearMonth.parse(name),
                    revenue.orElse(0.0, given -> given.number(0, Limits.MAGNITUDE)));
              } catch (DateTimeException malformed) {
                revenue.fault(Wording.quoted(name) + " is no month.", "Write it as in 2031-05.");
              }
            });
    document.throwFaults();
    months.forEach((month, revenue) -> Budget.set(line, month, revenue));
  }
}
