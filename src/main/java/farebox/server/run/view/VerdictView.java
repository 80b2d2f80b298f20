package farebox.server.run.view;

import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.run.Figure;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.run.Verdict;
import farebox.engine.text.Money;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The head of a run's page: the verdict, and every policy's figures. */
public record VerdictView(ResultView page) {
  /** A prominent figure of the best policy. */
  public record Fact(String name, String value) {}

  Verdict verdict() {
    return Verdict.of(page.run(), result -> "“" + result.summary().name() + "”");
  }

  public String sentence() {
    return verdict().sentence();
  }

  public String context() {
    return String.join(" ", Verdict.context(page.run()));
  }

  /** Auto's own sentence on which method it picked and why, if it took part. */
  public @Nullable String autoMethod() {
    return page.run().ranked().stream()
        .filter(result -> result.policy().equals(AutoPolicy.ID))
        .flatMap(result -> result.plan().notes().stream())
        .findFirst()
        .orElse(null);
  }

  public List<Figure> figures() {
    return Figure.shownFor(page.run().results());
  }

  public List<Fact> facts() {
    PolicyView<PolicyResult> best = page.best();
    String profit = page.money().brief(best.profit().mean());
    return Figure.shownFor(List.of(best.result())).stream()
        .filter(figure -> figure.shown() == Figure.Shown.PROMINENTLY)
        .map(
            figure ->
                new Fact(figure.title(), figure.equals(Figure.PROFIT) ? profit : best.text(figure)))
        .toList();
  }

  public Chart chart() {
    Money money = page.money();
    RunResult.UpperBound bound = page.run().bound();
    return new IntervalChart(
        "Each policy's profit"
            + (page.run().replications() > 1 ? ", with its 95% confidence interval" : ""),
        Axis.money("Profit", money),
        page.policies().stream().map(one -> one.profitRow(one.name())).toList(),
        bound == null
            ? null
            : new IntervalChart.Reference(
                "Upper bound " + money.brief(bound.value()), bound.value()));
  }
}
