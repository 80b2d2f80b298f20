package farebox.server.run.view;

import farebox.engine.simulation.Estimate;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.List;

/** How far each policy is behind the best, on the same customers. */
public record DifferencesView(ResultView page) {
  public boolean isShown() {
    return page.contenders().size() > 1 && page.comparison().replications() > 1;
  }

  public String sentence() {
    long close =
        others().stream().filter(one -> one.result().differenceToBest().withinNoise()).count();
    String best = page.best().quoted();
    return close == 0
        ? best + " is ahead of every other policy by more than chance explains."
        : "%s cannot be told apart from %s."
            .formatted(best, NumberText.count(close, "other policy"));
  }

  public Chart chart() {
    return new IntervalChart(
        "Each policy's profit less the best one's, with its 95% confidence interval",
        Axis.money("Difference in profit", page.money()),
        others().stream().map(this::row).toList(),
        new IntervalChart.Reference("The best", 0));
  }

  private IntervalChart.Row row(Contender contender) {
    Estimate behind = contender.result().differenceToBest();
    String text = page.money().brief(behind.mean()) + " ± " + page.money().brief(behind.margin());
    return new IntervalChart.Row(
        contender.name(), contender.colour(), behind.mean(), behind.margin(), text);
  }

  private List<Contender> others() {
    return page.contenders().subList(1, page.contenders().size());
  }
}
