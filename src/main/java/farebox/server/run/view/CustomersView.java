package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.run.CustomerFlow;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Chart;
import farebox.server.web.PagedTable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Where the customers went: to their first choice, to another product, or away. */
public record CustomersView(ResultView page) {
  private record Fate(String name, int colour, ToDoubleFunction<CustomerFlow> count) {
    double under(Contender contender) {
      return count.applyAsDouble(contender.result().customers());
    }
  }

  private static final List<Fate> FATES =
      List.of(
          new Fate("Bought their first choice", 0, CustomerFlow::firstChoice),
          new Fate("Bought another product", 6, CustomerFlow::moved),
          new Fate("Turned away", 5, CustomerFlow::left),
          new Fate("Chose not to buy", PolicyColours.FAINT, CustomerFlow::uninterested));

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
    List<Contender> contenders = page.contenders();
    return new BarChart(
        "What the customers did under each policy",
        contenders.stream().map(Contender::name).toList(),
        Axis.count("Customers"),
        true,
        true,
        FATES.stream()
            .map(
                fate ->
                    new BarChart.Series(
                        fate.name(), fate.colour(), contenders.stream().map(fate::under).toList()))
            .toList());
  }

  public PagedTable table() {
    Stream<PagedTable.Column<Contender>> counts =
        FATES.stream().map(fate -> number(fate.name(), one -> NumberText.tenths(fate.under(one))));
    return PagedTable.of(
        page.contenders(),
        page.query().page("flows"),
        Stream.concat(Stream.of(text("Policy", Contender::name)), counts).toList());
  }
}
