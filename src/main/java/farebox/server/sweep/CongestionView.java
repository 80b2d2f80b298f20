package farebox.server.sweep;

import farebox.engine.run.PolicyResult.Summary;
import farebox.engine.sweep.CongestionCost;
import farebox.engine.text.NumberText;
import farebox.server.run.view.PolicyView;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import farebox.server.web.PagedTable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The profit that it costs to keep congestion within the limit that the reader chose. */
public record CongestionView(SweepView page) {

  public boolean isShown() {
    return !costs().isEmpty();
  }

  public String limitInPercent() {
    return NumberText.plain(100 * page.congestionLimit());
  }

  /** About the policy that earns most within the limit. */
  public String sentence() {
    String limit = limitInPercent() + "%";
    return costs().stream()
        .filter(cost -> cost.limited() != null)
        .max(Comparator.comparingDouble(cost -> limited(cost).profitBeforePenalty()))
        .map(cost -> sentence(cost, limit))
        .orElse("No penalty in this sweep keeps congestion within " + limit + ". Try higher ones.");
  }

  private String sentence(CongestionCost cost, String limit) {
    String policy = page.policy(cost.policy()).quoted();
    if (limited(cost).equals(cost.unlimited())) {
      return "Nothing: %s earns most at a congestion of %s, which is within %s."
          .formatted(policy, NumberText.percent(cost.unlimited().congestion()), limit);
    }
    return "Keeping congestion within %s costs %s %s. A standing penalty of %s brings it from %s down to %s."
        .formatted(
            limit,
            policy,
            page.money().brief(Objects.requireNonNull(cost.cost())),
            page.written(limited(cost).standingPenalty()),
            NumberText.percent(cost.unlimited().congestion()),
            NumberText.percent(limited(cost).congestion()));
  }

  public Chart chart() {
    return new LineChart(
        "Each policy's profit before the penalty, against its congestion",
        Axis.percent("Congestion"),
        Axis.money("Profit before the penalty", page.money()),
        false,
        page.policies().stream().map(this::line).toList());
  }

  private LineChart.Series line(PolicyView<Summary> policy) {
    return new LineChart.Series(
        policy.name(),
        policy.colour(),
        page.result().points().stream()
            .map(point -> point.results().get(policy.position()))
            .map(
                one ->
                    new LineChart.Point(
                        100 * Objects.requireNonNullElse(one.congestion(), 0.0),
                        one.profitBeforePenalty()))
            .sorted(Comparator.comparingDouble(LineChart.Point::at))
            .toList());
  }

  public PagedTable table() {
    return PagedTable.whole(
        costs(),
        List.of(
            PagedTable.text("Policy", cost -> page.policy(cost.policy()).name()),
            PagedTable.number(
                "Congestion at most profit",
                cost -> NumberText.percent(cost.unlimited().congestion())),
            ifLimited("Penalty needed", cost -> page.written(limited(cost).standingPenalty())),
            ifLimited("Congestion then", cost -> NumberText.percent(limited(cost).congestion())),
            ifLimited(
                "Profit given up",
                cost -> page.money().total(Objects.requireNonNull(cost.cost())))));
  }

  private static PagedTable.Column<CongestionCost> ifLimited(
      String heading, Function<CongestionCost, String> text) {
    return PagedTable.number(
        heading, cost -> cost.limited() == null ? NumberText.DASH : text.apply(cost));
  }

  private static CongestionCost.Choice limited(CongestionCost cost) {
    return Objects.requireNonNull(cost.limited());
  }

  private List<CongestionCost> costs() {
    return page.result().congestionCosts();
  }
}
