package farebox.server.estimate.view;

import static farebox.server.web.TrendChart.line;

import farebox.engine.forecast.SeasonReport.PeriodResponse;
import farebox.engine.forecast.SeasonReport.Response;
import farebox.engine.forecast.response.PriceResponse.Share;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.SelectOption;
import farebox.server.web.TrendChart;
import java.util.List;
import java.util.stream.IntStream;

/** How sales respond to price: through the horizon, and within the period chosen. */
public record ResponseView(Response response, int chosen) {
  public ResponseView {
    int periods = response.periods().size();
    chosen = chosen >= 0 && chosen < periods ? chosen : periods / 2;
  }

  public boolean hasPeriods() {
    return response.periods().size() > 1;
  }

  public String headline() {
    String early = NumberText.tenths(response.periods().get(0).elasticity().value());
    String late =
        NumberText.tenths(
            response.periods().get(response.periods().size() - 1).elasticity().value());
    String sells = response.stated() || response.fromData() < 0.5 ? "is taken to sell" : "sells";
    return early.equals(late)
        ? "A price 1%% higher %s %s%% fewer seats.".formatted(sells, early)
        : "A price 1%% higher %s %s%% fewer seats early on, and %s%% fewer at the end."
            .formatted(sells, early, late);
  }

  public String source() {
    return response.stated()
        ? "You stated it yourself."
        : "%s of this comes from your sales, and %s is assumed from what is usual for such travel."
            .formatted(
                NumberText.percent(response.fromData()),
                NumberText.percent(1 - Math.rint(100 * response.fromData()) / 100));
  }

  public TrendChart elasticities() {
    List<PeriodResponse> periods = response.periods();
    return new TrendChart(
        "The elasticity at the usual price by the time before departure, with its band",
        Axis.DAYS_BEFORE,
        Axis.count("Elasticity"),
        List.of(
            line(
                "Elasticity",
                0,
                periods,
                PeriodResponse::daysBefore,
                each -> each.elasticity().value())),
        periods.stream()
            .map(
                each ->
                    new TrendChart.Edges(
                        each.daysBefore(), each.elasticity().low(), each.elasticity().high()))
            .toList(),
        null);
  }

  public List<SelectOption> options() {
    return IntStream.range(0, response.periods().size())
        .mapToObj(at -> new SelectOption(at, name(response.periods().get(at)), at == chosen))
        .toList();
  }

  private static String name(PeriodResponse period) {
    return "From %s before (%s from data)"
        .formatted(
            Phrases.days(period.daysBefore()), NumberText.percent(period.elasticity().fromData()));
  }

  public TrendChart curve() {
    PeriodResponse period = response.periods().get(chosen);
    List<Share> shares = period.shares();
    return new TrendChart(
        "Sales by price, each against the usual, with their band and the prices tried",
        Axis.percent("Price, against the usual"),
        Axis.percent("Sales, against the usual"),
        List.of(
            line(
                "Sales",
                0,
                shares,
                each -> 100 * each.priceRatio(),
                each -> 100 * each.salesRatio())),
        shares.stream()
            .map(
                each ->
                    new TrendChart.Edges(
                        100 * each.priceRatio(), 100 * each.low(), 100 * each.high()))
            .toList(),
        new TrendChart.Stretch(
            "Prices tried", 100 * period.lowestTried(), 100 * period.highestTried()));
  }
}
