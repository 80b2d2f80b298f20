package farebox.server.line.page;

import farebox.engine.report.LineReport;
import farebox.engine.report.ReportRow;
import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's report as its page shows it. */
public record ReportView(
    LineFrame frame, LineReport report, boolean hasDistances, Map<YearMonth, Double> budget) {

  private static final int MONTHS_BACK = 3;
  private static final int MONTHS_BUDGETED = 16;

  /** A range of dates that is one click away. */
  public record Preset(String title, String query, boolean chosen) {}

  /** A month's field in the budget's form. */
  public record BudgetMonth(String name, String title, String revenue) {}

  public List<Preset> presets() {
    LocalDate monday = frame.today().with(DayOfWeek.MONDAY);
    YearMonth month = YearMonth.from(frame.today());
    return List.of(
        preset("Last week", monday.minusDays(7), monday.minusDays(1)),
        preset("This week", monday, monday.plusDays(6)),
        preset("Last month", month.minusMonths(1).atDay(1), month.minusMonths(1).atEndOfMonth()),
        preset("This month", month.atDay(1), month.atEndOfMonth()),
        preset("Next month", month.plusMonths(1).atDay(1), month.plusMonths(1).atEndOfMonth()));
  }

  private Preset preset(String title, LocalDate first, LocalDate last) {
    return new Preset(
        title,
        query(first, last),
        first.equals(report.firstDate()) && last.equals(report.lastDate()));
  }

  public String query() {
    return query(report.firstDate(), report.lastDate());
  }

  private String query(LocalDate first, LocalDate last) {
    return "?from=" + first + "&to=" + last + "&daysAhead=" + report.daysAhead();
  }

  public List<Integer> daysAheadOffered() {
    return LineReport.DAYS_AHEAD;
  }

  /** Whether some of the dates have yet to leave, so that their figures are expected ones. */
  public boolean looksAhead() {
    return !report.lastDate().isBefore(frame.today());
  }

  public String title() {
    return DateText.of(report.firstDate()) + " to " + DateText.of(report.lastDate());
  }

  public String headline() {
    ReportRow total = report.total();
    if (total.departures() == 0) {
      return "Nothing was sold for these dates.";
    }
    List<String> against = new ArrayList<>();
    against(
        against,
        total.forecast() == null ? null : total.forecast().revenueChange(),
        "the forecast");
    against(
        against, total.lastYear() == null ? null : total.lastYear().revenueChange(), "last year");
    against(against, report.unpricedDates() > 0 ? null : total.budgetChange(), "the budget");
    return "The line %s %s from %s%s."
        .formatted(
            looksAhead() ? "should earn" : "earned",
            frame.money().brief(total.expected().revenue()),
            NumberText.count(total.expected().passengers(), "passenger"),
            against.isEmpty() ? "" : ": " + String.join(", ", against));
  }

  private static void against(List<String> parts, @Nullable Double change, String other) {
    if (change != null) {
      parts.add(
          NumberText.tenths(100 * Math.abs(change))
              + "% "
              + (change < 0 ? "below " : "above ")
              + other);
    }
  }

  public String yieldOf(ReportRow row) {
    return row.yield() == null
        ? NumberText.DASH
        : frame.money().price(row.yield() * (hasDistances ? 100 : 1));
  }

  public String yieldUnit() {
    return hasDistances ? "for 100 passenger-km" : "for a passenger and leg";
  }

  public String share(@Nullable Double share) {
    return NumberText.percent(share);
  }

  public String bias(LineReport.ForecastError error) {
    return DateMethods.signed(error.bias());
  }

  public String againstForecast(ReportRow row) {
    return against(row.forecast());
  }

  public String againstLastYear(ReportRow row) {
    return against(row.lastYear());
  }

  private static String against(ReportRow.@Nullable Comparison other) {
    return DateMethods.signed(other == null ? null : other.revenueChange());
  }

  public String againstBudget(ReportRow row) {
    return DateMethods.signed(row.budgetChange());
  }

  /** A week's row is named by its first and last dates. */
  public String week(ReportRow row) {
    return Stream.of(row.name().split("/", -1))
        .map(LocalDate::parse)
        .distinct()
        .map(date -> DateText.written(date, "d MMM"))
        .collect(Collectors.joining(" to "));
  }

  public BarChart weeksAhead() {
    List<ReportRow> weeks = report.weeksAhead();
    return new BarChart(
        "Revenue of the weeks ahead",
        weeks.stream().map(this::week).toList(),
        Axis.money("Revenue", frame.money()),
        true,
        false,
        List.of(
            new BarChart.Series(
                "Booked", 0, weeks.stream().map(row -> Math.rint(row.sold().revenue())).toList()),
            new BarChart.Series(
                "Still expected",
                6,
                weeks.stream()
                    .map(
                        row ->
                            Math.rint(Math.max(0, row.expected().revenue() - row.sold().revenue())))
                    .toList())));
  }

  public List<BudgetMonth> budgetMonths() {
    return Stream.iterate(
            YearMonth.from(frame.today()).minusMonths(MONTHS_BACK), month -> month.plusMonths(1))
        .limit(MONTHS_BUDGETED)
        .map(
            month ->
                new BudgetMonth(
                    month.toString(),
                    DateText.written(month.atDay(1), "MMM yyyy"),
                    Optional.ofNullable(budget.get(month)).map(NumberText::plain).orElse("")))
        .toList();
  }
}
