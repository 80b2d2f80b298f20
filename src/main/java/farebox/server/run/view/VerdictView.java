package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.simulation.Estimate;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which policy earns most, how sure that is, and how much more any policy could earn. */
public record VerdictView(ResultView page) {
  /** A headline figure of the best policy. */
  public record Fact(String name, String value) {}

  /** The best policy's lead over the first that is clearly behind it. */
  public String sentence() {
    Contender best = page.best();
    Estimate profit = best.result().profit();
    if (page.contenders().size() == 1) {
      return "%s earns %s.".formatted(best.quoted(), amount(profit.mean(), profit));
    }
    List<Contender> others = page.contenders().subList(1, page.contenders().size());
    List<Contender> level =
        others.stream().takeWhile(one -> one.result().differenceToBest().withinNoise()).toList();
    if (level.size() == others.size()) {
      return "%s earns %s, level with %s within the noise."
          .formatted(best.quoted(), amount(profit.mean(), profit), named(level));
    }
    Contender next = others.get(level.size());
    Estimate behind = next.result().differenceToBest();
    return "%s earns most%s: %s more than %s."
        .formatted(
            best.quoted(),
            level.isEmpty() ? "" : ", level with " + named(level),
            amount(-behind.mean(), behind),
            next.quoted());
  }

  private static String named(List<Contender> some) {
    return some.size() == 1 ? some.get(0).quoted() : some.size() + " other policies";
  }

  private String amount(double mean, Estimate estimate) {
    Money money = page.money();
    boolean hasMargin = page.comparison().replications() > 1;
    return money.brief(mean)
        + (hasMargin ? " (±" + money.brief(estimate.margin()) + ")" : " (in one replication)");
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
    RunResult.UpperBound bound = page.comparison().bound();
    if (bound != null) {
      sentences.add(
          "No policy can earn more than %s on average."
              .formatted(page.money().brief(bound.value())));
    }
    return String.join(" ", sentences);
  }

  /** Auto's own sentence on which method it picked and why, if it took part. */
  public @Nullable String autoMethod() {
    return page.contenders().stream()
        .map(Contender::result)
        .filter(result -> result.policy().equals(Catalogue.AUTO))
        .flatMap(result -> result.plan().notes().stream())
        .findFirst()
        .orElse(null);
  }

  public List<Fact> facts() {
    Contender best = page.best();
    List<Fact> facts =
        List.of(
            new Fact("Profit", page.money().brief(best.result().profit().mean())),
            new Fact("Gap to the bound", gap(best)),
            new Fact("Opportunity won", opportunity(best)),
            new Fact("Load factor", NumberText.percent(best.result().loadFactor())),
            new Fact("Congestion", best.congestion()),
            new Fact("Coaches run", best.coaches()));
    return facts.stream().filter(fact -> !fact.value().equals(NumberText.DASH)).toList();
  }

  public Chart chart() {
    Money money = page.money();
    RunResult.UpperBound bound = page.comparison().bound();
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

  public String meanPrice(Contender contender) {
    Double price = contender.result().meanPrice();
    return price == null ? NumberText.DASH : page.money().price(price);
  }

  private static String percent(@Nullable Double percent) {
    return percent == null ? NumberText.DASH : NumberText.tenths(percent) + "%";
  }
}
