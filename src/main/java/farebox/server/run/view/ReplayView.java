package farebox.server.run.view;

import farebox.engine.run.PolicyResult;
import farebox.engine.run.Replay;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One replication under two policies, side by side. */
public record ReplayView(ResultView page, Replay replay) {

  public PolicyView<PolicyResult> one() {
    return policy(side(0));
  }

  public PolicyView<PolicyResult> other() {
    return policy(side(1));
  }

  public String sentence() {
    double lead = side(0).profit() - side(1).profit();
    String opening = "In replication " + replay.replication() + ", " + one().quoted();
    return lead == 0
        ? opening + " earns the same as " + other().quoted() + "."
        : "%s earns %s %s than %s."
            .formatted(
                opening,
                page.money().brief(Math.abs(lead)),
                lead > 0 ? "more" : "less",
                other().quoted());
  }

  /** How far the first policy's takings are ahead of the other's. */
  public Chart lead() {
    return chart(
        Axis.money("Lead in takings", page.money()),
        false,
        List.of(
            page.lineOverTime(
                one(), time -> side(0).takings().get(time) - side(1).takings().get(time))));
  }

  public Chart prices() {
    return chart(
        Axis.money("Price", page.money()),
        true,
        replay.sides().stream()
            .map(side -> page.lineOverTime(policy(side), time -> side.prices().get(time)))
            .toList());
  }

  private static Chart chart(Axis up, boolean stepped, List<LineChart.Series> lines) {
    return new LineChart(up.title() + " as departure nears", Axis.DAYS_BEFORE, up, stepped, lines);
  }

  public PagedTable outcomes() {
    Money money = page.money();
    return PagedTable.whole(
        replay.sides(),
        List.of(
            PagedTable.text("Policy", side -> policy(side).name()),
            PagedTable.number("Profit", side -> money.total(side.profit())),
            PagedTable.number("Revenue", side -> money.total(side.outcome().revenue())),
            PagedTable.number(
                "Coaches and standing",
                side -> money.total(side.outcome().revenue() - side.profit())),
            PagedTable.number("Tickets", side -> NumberText.whole(side.outcome().tickets()))));
  }

  public PagedTable products() {
    List<PagedTable.Column<Integer>> columns = new ArrayList<>();
    columns.add(PagedTable.text("Product", row -> side(0).products().get(row).product()));
    for (Replay.Side side : replay.sides()) {
      columns.add(
          PagedTable.number(
              "Tickets, " + policy(side).name(),
              row -> NumberText.whole(side.products().get(row).tickets())));
    }
    columns.add(
        PagedTable.number(
            "Lead in takings",
            row ->
                page.money()
                    .total(
                        side(0).products().get(row).takings()
                            - side(1).products().get(row).takings())));
    return PagedTable.of(
        IntStream.range(0, side(0).products().size()).boxed().toList(),
        page.query().page("page"),
        columns);
  }

  /** This replay's address, for a page number to end. */
  public String url() {
    return "%s/replay?policy=%d&against=%d&replication=%d&page="
        .formatted(page.path(), one().position(), other().position(), replay.replication());
  }

  private Replay.Side side(int which) {
    return replay.sides().get(which);
  }

  private PolicyView<PolicyResult> policy(Replay.Side side) {
    return page.policies().stream()
        .filter(one -> one.result().label().equals(side.label()))
        .findFirst()
        .orElseThrow();
  }
}
