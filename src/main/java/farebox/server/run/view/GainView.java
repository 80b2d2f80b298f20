package farebox.server.run.view;

import farebox.engine.run.PolicyChoice;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.run.view.Gains.Gain;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A run's headline: what its best policy gains over the baseline, and how sure that is. */
public final class GainView {
  private final ResultView page;
  private final Gains gains;
  private final Money money;

  /** A policy that the baseline could be. */
  public record Choice(String label, String name, boolean chosen) {}

  GainView(ResultView page) {
    this.page = page;
    gains = Gains.of(page.run(), page.baseline());
    money = page.money();
  }

  Gains gains() {
    return gains;
  }

  /** False if the baseline is the run's only policy. */
  public boolean isShown() {
    return !gains.gains().isEmpty();
  }

  public int timesAYear() {
    return gains.timesAYear();
  }

  public String baselineName() {
    return nameOf(gains.baseline());
  }

  public List<Choice> choices() {
    return Baseline.choices(Gains.policiesOf(page.run())).stream()
        .map(label -> new Choice(label, nameOf(label), label.equals(gains.baseline())))
        .toList();
  }

  Optional<PolicyView<PolicyResult>> policy(String label) {
    return page.policies().stream().filter(one -> one.result().label().equals(label)).findFirst();
  }

  String nameOf(String label) {
    return policy(label).map(PolicyView::name).orElseGet(() -> PolicyChoice.nameOf(label, label));
  }

  /** The best policy other than the baseline, if there is one. */
  PolicyView<PolicyResult> leader() {
    return isShown() ? policy(gains.gains().get(0).policy()).orElseThrow() : page.best();
  }

  public String headline() {
    if (!isShown()) {
      return "%s earns %s a year."
          .formatted(page.best().quoted(), money.brief(gains.baselineProfit() * timesAYear()));
    }
    Gain gain = gains.gains().get(0);
    if (gain.interval().withinNoise()) {
      return "%s shows no clear gain over “%s”.".formatted(leader().quoted(), baselineName());
    }
    String direction = gain.amount() < 0 ? "less" : "more";
    String yearly = money.brief(Math.abs(gain.amountAYear())) + " a year";
    Double percent = gain.percent();
    return percent == null
        ? "%s earns %s %s than “%s”."
            .formatted(leader().quoted(), yearly, direction, baselineName())
        : "%s earns %s%% %s than “%s”: %s."
            .formatted(
                leader().quoted(),
                NumberText.tenths(Math.abs(percent)),
                direction,
                baselineName(),
                yearly);
  }

  /** Where the yearly figure comes from, and its interval. */
  public String basis() {
    String often = NumberText.count(timesAYear(), "time") + " a year";
    if (!isShown()) {
      return "That is %s each time the scenario runs, %s."
          .formatted(money.brief(gains.baselineProfit()), often);
    }
    Gain gain = gains.gains().get(0);
    Double margin = gain.margin();
    return "The difference is %s (%s) each time the scenario runs, %s."
        .formatted(
            signed(gain.amount()),
            margin == null ? "in one replication, so perhaps by chance" : "±" + money.brief(margin),
            often);
  }

  private String signed(double amount) {
    return (amount > 0 ? "+" : "") + money.brief(amount);
  }

  String text(Gain gain) {
    Double percent = gain.percent();
    return percent == null
        ? signed(gain.amount())
        : (Math.round(10 * percent) > 0 ? "+" : "") + NumberText.tenths(percent) + "%";
  }

  String yearly(Gain gain) {
    return signed(gain.amountAYear());
  }

  List<VerdictView.Fact> facts() {
    return gains.gains().stream()
        .limit(1)
        .flatMap(
            gain ->
                Stream.of(
                    new VerdictView.Fact("Gain", text(gain)),
                    new VerdictView.Fact("Gain a year", yearly(gain))))
        .toList();
  }

  /** One gain alone is no picture. */
  public boolean hasChart() {
    return gains.gains().size() > 1;
  }

  public Chart chart() {
    return new IntervalChart(
        "Each policy's gain over the baseline"
            + (page.run().replications() > 1 ? ", with its 95% confidence interval" : ""),
        Axis.money("Gain each time", money),
        gains.gains().stream()
            .map(
                gain ->
                    new IntervalChart.Row(
                        nameOf(gain.policy()),
                        policy(gain.policy()).orElseThrow().colour(),
                        gain.interval(),
                        text(gain)))
            .toList(),
        new IntervalChart.Reference(baselineName(), 0));
  }
}
