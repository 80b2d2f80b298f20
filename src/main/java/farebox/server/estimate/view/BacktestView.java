package farebox.server.estimate.view;

import static farebox.server.web.TrendChart.at;
import static farebox.server.web.TrendChart.line;

import farebox.engine.forecast.pickup.BacktestResult;
import farebox.engine.forecast.pickup.BacktestResult.Day;
import farebox.engine.forecast.pickup.BacktestResult.Method;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.PagedTable;
import farebox.server.web.TrendChart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How the forecast would have done on past mornings, beside the rules of thumb. */
public record BacktestView(BacktestResult result) {
  public double error() {
    return result.methods().get(0).error();
  }

  public String headline() {
    double ratio = result.ratioToBestRule();
    String mornings = NumberText.count(result.mornings().size(), "past morning");
    return Math.abs(ratio - 1) < 0.005
        ? "On %s, the forecast did as well as the best rule of thumb.".formatted(mornings)
        : "On %s, the forecast missed by %s %s than the best rule of thumb."
            .formatted(
                mornings, NumberText.percent(Math.abs(ratio - 1)), ratio < 1 ? "less" : "more");
  }

  public PagedTable methods() {
    List<PagedTable.Column<Method>> columns = new ArrayList<>();
    columns.add(PagedTable.text("Method", Method::name));
    columns.add(PagedTable.number("Error", method -> NumberText.finePercent(method.error())));
    int weeks = result.daysAhead() / 7;
    for (int week : weeks > 1 ? List.of(1, weeks) : List.<Integer>of()) {
      columns.add(
          PagedTable.number(
              "Week " + week,
              method -> NumberText.finePercent(method.errorByWeek().get(week - 1))));
    }
    return PagedTable.whole(
        result.methods().stream().sorted(Comparator.comparingDouble(Method::error)).toList(),
        columns);
  }

  /** The latest mornings only, since months of daily figures cannot be read. */
  public TrendChart chart() {
    List<Day> all = result.days();
    List<Day> days = all.subList(Math.max(0, all.size() - 2 * result.daysAhead()), all.size());
    return TrendChart.overDates(
        "The seats that were forecast for each date, and those that it sold",
        Axis.count("Seats"),
        line("Forecast", 0, days, day -> at(day.date()), day -> Math.rint(day.expected())),
        line("Sold", 2, days, day -> at(day.date()), Day::sold));
  }
}
