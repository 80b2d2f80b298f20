package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.run.CustomerFlow;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Chart;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Where the customers went: to their first choice, to another product, or away. */
public record CustomersView(ResultView page) {
  private record Group(String name, int colour, ToDoubleFunction<CustomerFlow> count) {
    double under(PolicyView<PolicyResult> policy) {
      return count.applyAsDouble(policy.result().customers());
    }
  }

  private static final List<Group> GROUPS =
      List.of(
          new Group("Bought their first choice", 0, CustomerFlow::firstChoice),
          new Group("Bought another product", 6, CustomerFlow::moved),
          new Group("Turned away", 5, CustomerFlow::left),
          new Group("Chose not to buy", PolicyColours.FAINT, CustomerFlow::uninterested));

  public RivalsView rivals() {
    return new RivalsView(page);
  }

  public String sentence() {
    CustomerFlow flow = page.best().result().customers();
    return "Under %s, %s got their first choice, %s took another product, and %s found the product closed or too dear."
        .formatted(
            page.best().quoted(),
            NumberText.count(Math.round(flow.firstChoice()), "customer"),
            NumberText.whole(flow.moved()),
            NumberText.whole(flow.left()));
  }

  public Chart chart() {
    List<PolicyView<PolicyResult>> policies = page.policies();
    return new BarChart(
        "What the customers did under each policy",
        policies.stream().map(PolicyView::name).toList(),
        Axis.count("Customers"),
        true,
        true,
        GROUPS.stream()
            .map(
                group ->
                    new BarChart.Series(
                        group.name(), group.colour(), policies.stream().map(group::under).toList()))
            .toList());
  }

  public PagedTable table() {
    List<PagedTable.Column<PolicyView<PolicyResult>>> columns = new ArrayList<>();
    columns.add(text("Policy", PolicyView::name));
    GROUPS.forEach(
        group -> columns.add(number(group.name(), one -> NumberText.tenths(group.under(one)))));
    return PagedTable.of(page.policies(), page.query().page("flows"), columns);
  }
}
