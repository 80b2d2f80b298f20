package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.simulation.Estimate;
import farebox.engine.study.Comparison;
import farebox.engine.study.PolicyResult;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.Figures;
import farebox.server.web.IntervalChart;
import farebox.server.web.Money;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which policy earns most, how sure that is, and how much more any policy could earn. */
public record VerdictView(ResultView page) {
  /** A headline figure of the best policy. */
  public record Fact(String name, String value) {}

  public String sentence() {
    Contender best = page.best();
    Money money = page.money();
    if (page.contenders().size() == 1) {
      Estimate profit = best.result().profit();
      return "%s earns %s%s.".formatted(best.quoted(), money.brief(profit.mean()), margin(profit));
    }
    Contender next = page.contenders().get(1);
    Estimate behind = next.result().differenceToBest();
    if (behind.withinNoise()) {
      return "%s and %s earn most, about %s each: the difference is within the noise."
          .formatted(best.quoted(), next.quoted(), money.brief(best.result().profit().mean()));
    }
    return "%s earns most: %s%s more than %s."
        .formatted(best.quoted(), money.brief(-behind.mean()), margin(behind), next.quoted());
  }

  private String margin(Estimate estimate) {
    return page.comparison().replications() == 1
        ? ", in a single replication,"
        : " (±" + page.money().brief(estimate.margin()) + ")";
  }

  public String context() {
    List<String> sentences = new ArrayList<>();
    PolicyResult best = page.best().result();
    Estimate baseline = page.comparison().baseline();
    if (baseline != null && !best.policy().equals(Catalogue.BASELINE)) {
      double gain = best.profit().mean() - baseline.mean();
      sentences.add(
          "The best earns %s %s than fixed prices with no control."
              .formatted(page.money().brief(Math.abs(gain)), gain < 0 ? "less" : "more"));
    }
    Comparison.Ceiling bound = page.comparison().bound();
    if (bound != null) {
      sentences.add(
          "No policy can earn more than %s on average."
              .formatted(page.money().brief(bound.value())));
    }
    return String.join(" ", sentences);
  }

  public List<Fact> facts() {
    Contender best = page.best();
    List<Fact> facts =
        List.of(
            new Fact("Profit", page.money().brief(best.result().profit().mean())),
            new Fact("Gap to the bound", gap(best)),
            new Fact("Opportunity won", opportunity(best)),
            new Fact("Load factor", Figures.percent(best.result().loadFactor())),
            new Fact("Congestion", best.congestion()),
            new Fact("Coaches run", best.coaches()));
    return facts.stream().filter(fact -> !fact.value().equals(Figures.DASH)).toList();
  }

  public Chart chart() {
    Money money = page.money();
    Comparison.Ceiling bound = page.comparison().bound();
    return new IntervalChart(
        "Each policy's profit, with its 95% confidence interval",
        Axis.money("Profit", money),
        page.contenders().stream().map(one -> one.profitRow(one.name(), money)).toList(),
        bound == null
            ? null
            : new IntervalChart.Reference(
                "Upper bound " + money.brief(bound.value()), bound.value()));
  }

  public boolean hasCosts() {
    return !page.best().result().coaches().isEmpty();
  }

  public String gap(Contender contender) {
    return percent(contender.result().gapPercent());
  }

  public String opportunity(Contender contender) {
    return percent(contender.result().opportunityPercent());
  }

  private static String percent(@Nullable Double percent) {
    return percent == null ? Figures.DASH : Figures.tenths(percent) + "%";
  }
}
