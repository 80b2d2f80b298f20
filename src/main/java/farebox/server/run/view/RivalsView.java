package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.run.PolicyResult;
import farebox.engine.run.SegmentFlow;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Chart;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Whom the customers bought from: the operator, a rival, or no one. */
public record RivalsView(ResultView page) {

  /** Further rivals are charted together. */
  private static final int CHARTED_RIVALS = 3;

  private static final int[] RIVAL_COLOURS = {5, 6, 3, 4};
  private static final String US = "Bought from you";
  private static final String NOBODY = "Did not travel";

  public boolean isShown() {
    return !flowsOf(page.best()).isEmpty();
  }

  private static List<SegmentFlow> flowsOf(PolicyView<PolicyResult> policy) {
    return policy.result().customers().segments();
  }

  public String sentence() {
    PolicyView<PolicyResult> best = page.best();
    double ours = total(best, SegmentFlow::ours);
    double theirs = total(best, SegmentFlow::toRivals);
    return "Under %s, %s bought from you and %s from a rival%s."
        .formatted(
            best.quoted(),
            NumberText.count(Math.round(ours), "customer"),
            NumberText.whole(theirs),
            ours + theirs > 0
                ? ", so you carry "
                    + NumberText.percent(ours / (ours + theirs))
                    + " of those who book"
                : "");
  }

  private static double total(
      PolicyView<PolicyResult> policy, ToDoubleFunction<SegmentFlow> count) {
    return flowsOf(policy).stream().mapToDouble(count).sum();
  }

  private static double salesOf(List<String> rivals, SegmentFlow flow) {
    return flow.rivals().stream()
        .filter(sales -> rivals.contains(sales.rival()))
        .mapToDouble(SegmentFlow.RivalSales::customers)
        .sum();
  }

  /** The rival that sells most under the best policy comes first. */
  private List<String> rivals() {
    Map<String, Double> sold = new TreeMap<>();
    flowsOf(page.best())
        .forEach(
            flow ->
                flow.rivals()
                    .forEach(sales -> sold.merge(sales.rival(), sales.customers(), Double::sum)));
    return sold.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  public Chart chart() {
    List<String> rivals = rivals();
    List<BarChart.Series> series = new ArrayList<>(List.of(series(US, 0, SegmentFlow::ours)));
    for (int at = 0; at < Math.min(rivals.size(), CHARTED_RIVALS + 1); at++) {
      List<String> group = rivals.subList(at, at < CHARTED_RIVALS ? at + 1 : rivals.size());
      series.add(
          series(
              group.size() == 1 ? group.get(0) : "Other rivals",
              RIVAL_COLOURS[at],
              flow -> salesOf(group, flow)));
    }
    series.add(series(NOBODY, PolicyColours.FAINT, SegmentFlow::none));
    return new BarChart(
        "Whom the customers bought from under each policy",
        page.policies().stream().map(PolicyView::name).toList(),
        Axis.count("Customers"),
        true,
        true,
        series);
  }

  private BarChart.Series series(String name, int colour, ToDoubleFunction<SegmentFlow> count) {
    return new BarChart.Series(
        name, colour, page.policies().stream().map(policy -> total(policy, count)).toList());
  }

  /** Each segment under the best policy. */
  public PagedTable table() {
    return PagedTable.of(
        flowsOf(page.best()),
        page.query().page("sellers"),
        List.of(
            text("Segment", SegmentFlow::segment),
            number(US, flow -> NumberText.tenths(flow.ours())),
            number("Went to rivals", flow -> NumberText.tenths(flow.toRivals())),
            number(NOBODY, flow -> NumberText.tenths(flow.none())),
            text(
                "Rivals' sales",
                flow ->
                    flow.rivals().stream().map(this::describe).collect(Collectors.joining("; ")))));
  }

  private String describe(SegmentFlow.RivalSales sales) {
    Double price = sales.meanPrice();
    return sales.rival()
        + ": "
        + NumberText.tenths(sales.customers())
        + (price == null ? "" : " at " + page.money().price(price));
  }
}
