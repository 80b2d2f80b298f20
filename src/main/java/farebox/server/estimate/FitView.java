package farebox.server.estimate;

import farebox.engine.forecast.FitReport;
import farebox.engine.forecast.FitReport.PeriodFit;
import farebox.engine.forecast.FitReport.ProductFit;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.LineChart;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How the page of an estimate shows its fit. */
public record FitView(FitReport report, int page) {
  /** An error up to this many times that of chance says nothing against the model. */
  private static final double NEAR_CHANCE = 1.5;

  public String verdict() {
    FitReport.HeldOut heldOut = report.heldOut();
    return heldOut == null
        ? "The forecast is fitted, but untested: that takes five departures or more, with sales."
        : "On %s that it had not seen, the model predicts %s seats, and %s were sold."
            .formatted(
                NumberText.count(heldOut.departures(), "departure"),
                NumberText.whole(heldOut.predicted()),
                NumberText.whole(heldOut.sold()));
  }

  public String judgement() {
    FitReport.HeldOut heldOut = report.heldOut();
    if (heldOut == null) {
      return "";
    }
    return "By product and period it misses by %s of the seats sold. The true demand would miss by about %s, since sales are random, so %s."
        .formatted(
            NumberText.percent(heldOut.error()),
            NumberText.percent(heldOut.chanceError()),
            heldOut.error() <= NEAR_CHANCE * heldOut.chanceError()
                ? "it fits about as well as a forecast can"
                : "the departures differ in ways that the model does not know of");
  }

  public LineChart fitted() {
    return curve("all departures", "Fitted", PeriodFit::sold, PeriodFit::fitted);
  }

  public LineChart heldOut() {
    return curve(
        "the held-out departures",
        "Predicted",
        PeriodFit::heldOutSold,
        PeriodFit::heldOutPredicted);
  }

  private LineChart curve(
      String whose,
      String model,
      ToDoubleFunction<PeriodFit> sold,
      ToDoubleFunction<PeriodFit> expected) {
    return new LineChart(
        "The booking curve of " + whose + ", as sold and by the model",
        Axis.DAYS_BEFORE,
        Axis.count("Seats a departure"),
        false,
        List.of(
            new LineChart.Series("Sold", 2, cumulative(sold)),
            new LineChart.Series(model, 0, cumulative(expected))));
  }

  private List<LineChart.Point> cumulative(ToDoubleFunction<PeriodFit> seats) {
    List<LineChart.Point> points = new ArrayList<>();
    double total = 0;
    for (PeriodFit period : report.periods()) {
      points.add(new LineChart.Point(period.daysBefore(), total));
      total += seats.applyAsDouble(period);
    }
    points.add(new LineChart.Point(0, total));
    return points;
  }

  /** Best-selling first. */
  public PagedTable products() {
    return PagedTable.of(
        report.products().stream()
            .sorted(Comparator.comparingDouble(ProductFit::sold).reversed())
            .toList(),
        page,
        List.of(
            PagedTable.text("Product", ProductFit::product),
            PagedTable.number("Sold", product -> NumberText.tenths(product.sold())),
            PagedTable.number("Fitted", product -> NumberText.tenths(product.fitted())),
            PagedTable.number("Time on sale", product -> NumberText.percent(product.shareOnSale())),
            PagedTable.number("Early elasticity", product -> elasticity(product.earlyElasticity())),
            PagedTable.number("Late elasticity", product -> elasticity(product.lateElasticity()))));
  }

  private static String elasticity(@Nullable Double value) {
    return value == null ? "unknown" : NumberText.tenths(value);
  }
}
