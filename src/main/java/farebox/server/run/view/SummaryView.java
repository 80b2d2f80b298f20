package farebox.server.run.view;

import farebox.engine.run.Figure;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The one page that a director reads: the gain, what changes with it, and what it rests on. */
public record SummaryView(ResultView page) {
  private static final int MAX_BARS = 6;

  /** A figure under the baseline and under the best policy. */
  public record Row(String name, String baseline, String leader) {}

  /**
   * A policy's gain.
   *
   * @param share of the largest gain; 0 for a loss
   */
  public record Bar(String name, double share, String gain, String yearly) {}

  public String leaderName() {
    return page.gain().leader().name();
  }

  /** Of a baseline that was not among the policies, only the profit is known. */
  public List<Row> rows() {
    GainView gain = page.gain();
    PolicyView<PolicyResult> leader = gain.leader();
    Money money = page.money();
    double base = gain.gains().baselineProfit();
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "Profit a year",
            money.brief(base * gain.timesAYear()),
            money.brief(leader.profit().mean() * gain.timesAYear())));
    rows.add(new Row("Profit each time", money.total(base), money.total(leader.profit().mean())));
    gain.policy(gain.gains().baseline())
        .ifPresent(baseline -> rows.addAll(details(baseline, leader)));
    return rows;
  }

  private List<Row> details(PolicyView<PolicyResult> baseline, PolicyView<PolicyResult> leader) {
    var tickets =
        new Row(
            "Tickets sold",
            NumberText.whole(baseline.result().tickets()),
            NumberText.whole(leader.result().tickets()));
    Stream<Row> figures =
        Figure.shownFor(List.of(baseline.result(), leader.result())).stream()
            .filter(figure -> !figure.equals(Figure.PROFIT) && figure.unit() != Figure.Unit.PERCENT)
            .map(figure -> new Row(figure.title(), baseline.text(figure), leader.text(figure)));
    return Stream.concat(Stream.of(tickets), figures).toList();
  }

  /** The best few policies; none if there is no choice among several. */
  public List<Bar> bars() {
    GainView view = page.gain();
    List<Gains.Gain> gains = view.gains().gains();
    if (!view.hasChart()) {
      return List.of();
    }
    double largest = gains.get(0).amount();
    return gains.stream()
        .limit(MAX_BARS)
        .map(
            gain ->
                new Bar(
                    view.nameOf(gain.policy()),
                    gain.amount() > 0 ? gain.amount() / largest : 0,
                    view.text(gain),
                    view.yearly(gain)))
        .toList();
  }
}
