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
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Whom the customers bought from: the operator, a rival, or no one. */
public record RivalsView(ResultView page) {

  /** Further rivals are shown together. */
  private static final int NAMED_RIVALS = 3;

  private static final int[] RIVAL_COLOURS = {5, 2, 3, 4};
  private static final String US = "Bought from you";
  private static final String NOBODY = "Did not travel";

  private record Group(List<String> rivals, int colour) {
    String name() {
      return rivals.size() == 1 ? rivals.get(0) : "Other rivals";
    }

    double salesTo(SegmentFlow flow) {
      return flow.rivals().stream()
          .filter(sales -> rivals.contains(sales.rival()))
          .mapToDouble(SegmentFlow.RivalSales::customers)
          .sum();
    }
  }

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

  /** Each of the largest rivals alone, and then the rest. */
  private List<Group> groups() {
    List<String> rivals = rivals();
    return IntStream.range(0, Math.min(rivals.size(), NAMED_RIVALS + 1))
        .mapToObj(
            at ->
                new Group(
                    rivals.subList(at, at < NAMED_RIVALS ? at + 1 : rivals.size()),
                    RIVAL_COLOURS[at]))
        .toList();
  }

  public Chart chart() {
    List<BarChart.Series> series = new ArrayList<>(List.of(series(US, 0, SegmentFlow::ours)));
    groups().forEach(group -> series.add(series(group.name(), group.colour(), group::salesTo)));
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
    List<PagedTable.Column<SegmentFlow>> columns = new ArrayList<>();
    columns.add(text("Segment", SegmentFlow::segment));
    columns.add(number(US, flow -> NumberText.tenths(flow.ours())));
    groups()
        .forEach(
            group ->
                columns.add(number(group.name(), flow -> NumberText.tenths(group.salesTo(flow)))));
    columns.add(number(NOBODY, flow -> NumberText.tenths(flow.none())));
    columns.add(number("Rivals' mean price", this::meanPrice));
    return PagedTable.of(flowsOf(page.best()), page.query().page("sellers"), columns);
  }

  private String meanPrice(SegmentFlow flow) {
    double takings =
        flow.rivals().stream()
            .mapToDouble(
                sales -> sales.customers() * Objects.requireNonNullElse(sales.meanPrice(), 0.0))
            .sum();
    return flow.toRivals() > 0 ? page.money().price(takings / flow.toRivals()) : NumberText.DASH;
  }
}
