package farebox.server.departure.page;

import farebox.engine.live.Curve;
import farebox.engine.live.FixedCoaches;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.Sale;
import farebox.engine.live.SalesVariance;
import farebox.engine.model.Cabin;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.engine.text.NumberText;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Attention;
import farebox.server.departure.Departure;
import farebox.server.web.Axis;
import farebox.server.web.BandChart;
import farebox.server.web.LineChart;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A departure's sales against the forecast, and its expected final loads. */
public record PerformanceView(
    Departure departure,
    ActivePlan plan,
    LoadForecast loadForecast,
    List<Sale> sales,
    double daysLeft) {
  private static final int MAX_POINTS = 300;

  public String sentence() {
    long sold = departure.sales().seats();
    double expected = forecast().at(daysLeft);
    String seats = NumberText.count(sold, "seat") + " sold";
    if (sold == 0 && expected == 0) {
      return "On sale. The forecast expects "
          + NumberText.count(forecast().last(), "seat")
          + " to sell.";
    }
    double pace = plan.fullSolve().curve().pace(sold, daysLeft, spread());
    String side = pace > 0 ? "ahead of" : "behind";
    return "%s, %s the forecast of %s."
        .formatted(
            seats,
            Math.abs(pace) > Attention.BAND ? side : "in line with",
            NumberText.whole(expected));
  }

  public BandChart chart() {
    Curve forecast = forecast();
    return new BandChart(
        "Seats sold against the forecast and its band. " + sentence(),
        Axis.DAYS_BEFORE,
        Axis.count("Seats"),
        IntStream.range(0, forecast.counts().length)
            .mapToObj(point -> band(forecast.daysLeft()[point], forecast.counts()[point]))
            .toList(),
        sold(Math.max(daysLeft, forecast.daysLeft()[0])));
  }

  private BandChart.Expected band(double days, double seats) {
    // The seats that were sold when the curve began are certain.
    double known = forecast().counts()[0];
    double toChance = seats - known;
    return new BandChart.Expected(
        days,
        known + spread().shifted(toChance, -Attention.BAND),
        seats,
        toChance > 0 ? known + spread().shifted(toChance, Attention.BAND) : seats);
  }

  private List<LineChart.Point> sold(double start) {
    List<LineChart.Point> points = new ArrayList<>(List.of(new LineChart.Point(start, 0.0)));
    int stride = 1 + sales.size() / MAX_POINTS;
    double seats = 0;
    for (int entry = 0; entry < sales.size(); entry++) {
      seats += sales.get(entry).seats();
      if (entry % stride == 0) {
        points.add(new LineChart.Point(Math.min(start, sales.get(entry).daysLeft()), seats));
      }
    }
    points.add(new LineChart.Point(daysLeft, seats));
    return points;
  }

  public String level() {
    return NumberText.percent(plan.fullSolve().input().level());
  }

  /** The fullest first. */
  PagedTable legs(int page) {
    List<PagedTable.Column<LoadForecast.LegLoad>> columns =
        new ArrayList<>(
            List.of(
                PagedTable.text("Leg", PerformanceView::name),
                PagedTable.number("Reserved so far", leg -> NumberText.whole(leg.sold())),
                PagedTable.number("Expected on board", leg -> NumberText.whole(leg.passengers())),
                PagedTable.number("Seats", leg -> NumberText.whole(leg.seats())),
                PagedTable.number("Load", leg -> NumberText.percent(load(leg)))));
    if (loadForecast.congestion() != null) {
      columns.add(PagedTable.number("Congestion", leg -> NumberText.percent(leg.congestion())));
    }
    return PagedTable.of(
        loadForecast.legs().stream()
            .sorted(Comparator.comparingDouble(PerformanceView::load).reversed())
            .toList(),
        page,
        columns);
  }

  PagedTable coaches(int page) {
    FixedCoaches fixed = departure.coaches();
    return PagedTable.of(
        loadForecast.coaches(),
        page,
        List.of(
            PagedTable.text("Train", TrainCoaches::service),
            PagedTable.number("Reserved", train -> NumberText.whole(train.reserved())),
            PagedTable.number("Unreserved", train -> NumberText.whole(train.unreserved())),
            PagedTable.text(
                "Decision",
                train -> fixed.of(train.service()).isPresent() ? "Fixed" : "Still open")));
  }

  private static String name(LoadForecast.LegLoad leg) {
    String cabin = leg.cabin().equals(Cabin.STANDARD) ? "" : ", " + leg.cabin();
    return "%s: %s → %s%s".formatted(leg.service(), leg.from(), leg.to(), cabin);
  }

  private static double load(LoadForecast.LegLoad leg) {
    return leg.seats() == 0 ? 0 : leg.passengers() / leg.seats();
  }

  private Curve forecast() {
    return plan.fullSolve().curve().seats();
  }

  private SalesVariance spread() {
    return plan.fullSolve().expectedSales().spread();
  }
}
