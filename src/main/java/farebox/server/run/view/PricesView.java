package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;
import static java.util.stream.Collectors.joining;

import farebox.engine.run.JourneyResult;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import farebox.server.web.PagedTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each policy charges for one journey as departure nears. */
public final class PricesView {
  private final ResultView page;
  private final int journey;

  PricesView(ResultView page) {
    this.page = page;
    List<JourneyResult> all = page.best().result().journeys();
    int asked = journeys().indexOf(page.query().text("journey"));
    journey =
        asked >= 0
            ? asked
            : IntStream.range(0, all.size())
                .boxed()
                .max(Comparator.comparingDouble(at -> revenueOf(all.get(at))))
                .orElse(0);
  }

  private static double revenueOf(JourneyResult journey) {
    return journey.tickets() * Objects.requireNonNullElse(journey.meanPrice(), 0.0);
  }

  public List<String> journeys() {
    return page.best().result().journeys().stream().map(JourneyResult::product).toList();
  }

  public String journey() {
    return of(page.best()).product();
  }

  public String sentence() {
    DoubleSummaryStatistics prices =
        IntStream.range(0, page.run().daysBefore().size())
            .mapToObj(time -> priceAt(page.best(), time))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    String best = page.best().quoted();
    if (prices.getCount() == 0) {
      return "%s keeps %s closed.".formatted(best, journey());
    }
    String lowest = page.money().price(prices.getMin());
    String highest = page.money().price(prices.getMax());
    return lowest.equals(highest)
        ? "%s sells %s at %s throughout.".formatted(best, journey(), lowest)
        : "%s sells %s at an average price that moves between %s and %s."
            .formatted(best, journey(), lowest, highest);
  }

  public Chart chart() {
    return new LineChart(
        "The mean price of the journey under each policy, by days before departure",
        Axis.DAYS_BEFORE,
        Axis.money("Mean price while on sale", page.money()),
        true,
        page.policies().stream()
            .map(one -> page.lineOverTime(one, time -> drawn(priceAt(one, time))))
            .toList());
  }

  /** The price at departure itself holds for no time, so the one before it runs on to the end. */
  private @Nullable Double priceAt(PolicyView<PolicyResult> policy, int time) {
    List<JourneyResult.PricePoint> path = of(policy).pricePath();
    return path.get(Math.max(0, Math.min(time, path.size() - 2))).price();
  }

  /** Rounds a price, or the axis of a constant price would zoom in on floating-point noise. */
  private static @Nullable Double drawn(@Nullable Double price) {
    return price == null ? null : new BigDecimal(price, MathContext.DECIMAL32).doubleValue();
  }

  public @Nullable FrontierView frontier() {
    return FrontierView.of(page, of(page.best()));
  }

  public PagedTable table() {
    List<PagedTable.Column<PolicyView<PolicyResult>>> columns = new ArrayList<>();
    columns.add(text("Policy", PolicyView::name));
    columns.add(number("Tickets", one -> NumberText.tenths(of(one).tickets())));
    columns.add(number("Mean price paid", one -> page.money().price(of(one).meanPrice())));
    columns.add(number("Time on sale", one -> NumberText.percent(openShare(one))));
    if (of(page.best()).fares().size() > 1) {
      columns.add(text("Tickets by fare", this::fares));
    }
    return PagedTable.of(page.policies(), page.query().page("priced"), columns);
  }

  /** Weighted by time, since the samples need not be evenly spaced. */
  private double openShare(PolicyView<PolicyResult> policy) {
    List<Double> days = page.run().daysBefore();
    List<JourneyResult.PricePoint> path = of(policy).pricePath();
    return IntStream.range(1, days.size())
            .mapToDouble(
                time -> path.get(time - 1).openShare() * (days.get(time - 1) - days.get(time)))
            .sum()
        / days.get(0);
  }

  private String fares(PolicyView<PolicyResult> policy) {
    return of(policy).fares().stream()
        .filter(fare -> Math.round(10 * fare.tickets()) > 0)
        .map(fare -> NumberText.tenths(fare.tickets()) + " at " + page.money().price(fare.price()))
        .collect(joining(", "));
  }

  private JourneyResult of(PolicyView<PolicyResult> policy) {
    return policy.result().journeys().get(journey);
  }
}
