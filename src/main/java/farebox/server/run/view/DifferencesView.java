package farebox.server.run.view;

import farebox.engine.run.PolicyResult;
import farebox.engine.simulation.Interval;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;

/** How far each policy is behind the best, on the same customers. */
public record DifferencesView(ResultView page) {
  public boolean isShown() {
    return page.policies().size() > 1 && page.run().replications() > 1;
  }

  public String sentence() {
    int close = page.verdict().verdict().level().size();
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
        page.policies().stream().skip(1).map(this::row).toList(),
        new IntervalChart.Reference("The best", 0));
  }

  private IntervalChart.Row row(PolicyView<PolicyResult> policy) {
    Interval behind = policy.result().differenceToBest().interval(policy.replications());
    Double margin = behind.margin();
    String text =
        page.money().brief(behind.mean())
            + (margin == null ? "" : " ± " + page.money().brief(margin));
    return new IntervalChart.Row(policy.name(), policy.colour(), behind, text);
  }
}
