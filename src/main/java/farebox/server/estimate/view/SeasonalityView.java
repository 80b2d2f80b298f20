package farebox.server.estimate.view;

import static farebox.server.web.TrendChart.at;
import static farebox.server.web.TrendChart.line;

import farebox.engine.forecast.SeasonReport;
import farebox.engine.forecast.SeasonReport.DatedFactor;
import farebox.engine.forecast.SeasonReport.EventEffect;
import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import farebox.server.web.TrendChart;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How demand varies with the weekday, the time of year and events. */
public record SeasonalityView(SeasonReport report, Query query) {
  private static final int SERVICES_A_PAGE = 12;

  /** Factors closer together than this are not worth telling apart in a headline. */
  private static final double NOTABLE = 0.05;

  /** The factors at which a cell of the week takes the next shade. */
  private static final double[] SHADES = {0.7, 0.9, 1.1, 1.3};

  private static final Comparator<DatedFactor> BY_FACTOR =
      Comparator.comparingDouble(DatedFactor::factor);

  /** A service's row in the week's table. */
  public record WeekRow(String service, List<WeekCell> cells) {}

  /** A weekday's demand; its shade is empty where the service does not run. */
  public record WeekCell(String text, String shade) {}

  public String weekHeadline() {
    List<Integer> days =
        IntStream.range(0, 7)
            .filter(day -> meanFactor(day) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(this::meanFactor))
            .toList();
    if (days.size() < 2) {
      return "There are too few days of service to tell a weekly pattern.";
    }
    int quietest = days.get(0);
    int busiest = days.get(days.size() - 1);
    return meanFactor(busiest) - meanFactor(quietest) < NOTABLE
        ? "Demand is much the same on every day of the week."
        : "%s is the busiest day, with %s more demand than %s."
            .formatted(
                weekday(busiest),
                NumberText.percent(meanFactor(busiest) / meanFactor(quietest) - 1),
                weekday(quietest));
  }

  private double meanFactor(int day) {
    return report.week().stream()
        .mapToDouble(week -> week.factors().get(day))
        .filter(factor -> factor > 0)
        .average()
        .orElse(0);
  }

  private static String weekday(int day) {
    return DayOfWeek.of(day + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  public Slice<WeekRow> week() {
    return Slice.of(report.week(), query.page("services"), SERVICES_A_PAGE)
        .map(
            week ->
                new WeekRow(
                    week.service(), week.factors().stream().map(SeasonalityView::cell).toList()));
  }

  private static WeekCell cell(double factor) {
    return factor == 0
        ? new WeekCell(NumberText.DASH, "")
        : new WeekCell(
            Phrases.change(factor),
            "demand-" + DoubleStream.of(SHADES).filter(from -> factor >= from).count());
  }

  /** A shorter history has not seen every time of year, so its shape is partly assumed. */
  public boolean hasSeenAYear() {
    return !report.summary().firstDate().plusYears(1).isAfter(report.summary().asOf());
  }

  public String yearHeadline() {
    if (!hasSeenAYear()) {
      return "The sales cover less than a year, so they tell little of the seasons.";
    }
    DatedFactor peak = Collections.max(report.year(), BY_FACTOR);
    DatedFactor trough = Collections.min(report.year(), BY_FACTOR);
    return peak.factor() - trough.factor() < NOTABLE
        ? "The time of year makes little difference."
        : "Demand peaks in %s, %s the year’s average, and is lowest in %s."
            .formatted(
                DateText.written(peak.date(), "MMMM"),
                Phrases.aboveOrBelow(peak.factor()),
                DateText.written(trough.date(), "MMMM"));
  }

  public TrendChart year() {
    return factors("Demand by the time of year", "Against the year’s average", report.year());
  }

  public TrendChart levels() {
    List<DatedFactor> weeks = report.levels();
    TrendChart chart = factors("Demand in each week", "Against the typical departure", weeks);
    double today = at(report.summary().asOf());
    double end = weeks.isEmpty() ? today : at(weeks.get(weeks.size() - 1).date());
    return end > today ? chart.shading("On sale", today, end) : chart;
  }

  private static TrendChart factors(String description, String axis, List<DatedFactor> factors) {
    return TrendChart.overDates(
        description,
        Axis.percent(axis),
        line("Demand", 0, factors, each -> at(each.date()), each -> 100 * (each.factor() - 1)));
  }

  public String eventsHeadline() {
    if (report.events().isEmpty()) {
      return "No events or public holidays were given.";
    }
    return byEffect().stream()
        .filter(event -> !event.given() && (event.low() > 1 || event.high() < 1))
        .findFirst()
        .map(
            event ->
                "%s moves demand most, to %s that of an ordinary day."
                    .formatted(name(event), Phrases.aboveOrBelow(event.factor())))
        .orElse("The sales show no clear effect of any event.");
  }

  public PagedTable events() {
    return PagedTable.of(
        byEffect(),
        query.page("events"),
        List.of(
            PagedTable.text("Event", SeasonalityView::name),
            PagedTable.number(
                "Demand",
                event -> event.factor() == 0 ? "no service" : Phrases.change(event.factor())),
            PagedTable.number("80% band", SeasonalityView::band),
            PagedTable.number("Days seen", event -> NumberText.whole(event.daysSeen()))));
  }

  private List<EventEffect> byEffect() {
    return report.events().stream()
        .sorted(Comparator.comparingDouble(event -> -Math.abs(event.factor() - 1)))
        .toList();
  }

  private static String name(EventEffect event) {
    return event.service().isEmpty() ? event.name() : event.name() + " (" + event.service() + ")";
  }

  private static String band(EventEffect event) {
    return event.given()
        ? "as given"
        : Phrases.change(event.low()) + " to " + Phrases.change(event.high());
  }
}
