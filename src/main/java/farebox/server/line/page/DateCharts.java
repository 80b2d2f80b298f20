package farebox.server.line.page;

import farebox.engine.forecast.SeasonReport;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.live.Curve;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.DateText;
import farebox.engine.text.Money;
import farebox.server.line.WallClock;
import farebox.server.line.ledger.Offer;
import farebox.server.web.Axis;
import farebox.server.web.LineChart;
import farebox.server.web.TrendChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The charts of one service on one date.
 *
 * @param daysLeft until it leaves; 0 once it has
 */
record DateCharts(ServiceOnDate own, double daysLeft) {

  /** The half-width of a band that holds 80%, in standard deviations. */
  private static final double BAND = 1.2816;

  private static final int MAX_POINTS = 90;
  private static final int USUAL_HORIZON = 28;
  private static final int MAX_PRODUCTS = 6;

  /**
   * Its booking curve, beside the usual one with its band, and that of a past date.
   *
   * @param shape the share of the seats that is sold by each time, earliest first; empty if unknown
   */
  Optional<TrendChart> bookings(
      @Nullable ServiceOutlook outlook,
      List<SeasonReport.CurvePoint> shape,
      @Nullable ServiceOnDate past) {
    double[] days = grid(shape.isEmpty() ? USUAL_HORIZON : shape.get(0).daysBefore());
    List<LineChart.Series> lines = new ArrayList<>();
    List<TrendChart.Edges> band = new ArrayList<>();
    if (outlook != null && outlook.runs() && !shape.isEmpty()) {
      var curve =
          new Curve(
              shape.stream().mapToDouble(SeasonReport.CurvePoint::daysBefore).toArray(),
              shape.stream().mapToDouble(SeasonReport.CurvePoint::sold).toArray());
      lines.add(
          line(
              "Forecast at these fares",
              0,
              days,
              at -> outlook.usualPassengers() * curve.at(days[at])));
      Arrays.stream(days)
          .forEach(
              day ->
                  band.add(
                      edges(day, outlook.usualPassengers() * curve.at(day), outlook.spread())));
      if (daysLeft > 0 && curve.at(daysLeft) < 1) {
        lines.add(expected(outlook, curve, days));
      }
    }
    if (past != null && past.hasCurve()) {
      double[] held = past.held(days);
      lines.add(line(DateText.written(past.date(), "EEE d MMM yyyy"), 1, days, at -> held[at]));
    }
    if (own.hasCurve()) {
      double[] held = own.held(days);
      lines.add(line("Sold", 5, days, at -> days[at] < daysLeft ? Double.NaN : held[at]));
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TrendChart(
                "Seats sold by days before departure",
                Axis.DAYS_BEFORE,
                Axis.count("Seats"),
                lines,
                band,
                null));
  }

  /** From the seats that are sold now to those expected in the end, along the usual curve. */
  private LineChart.Series expected(ServiceOutlook outlook, Curve curve, double[] days) {
    double more = (outlook.passengers() - outlook.booked()) / (1 - curve.at(daysLeft));
    return line(
        "Expected",
        2,
        days,
        at ->
            days[at] > daysLeft
                ? Double.NaN
                : outlook.passengers() - more * (1 - curve.at(days[at])));
  }

  /** The count is Poisson, at a level that is itself unsure. */
  private static TrendChart.Edges edges(double daysBefore, double mean, double spread) {
    double halfWidth = BAND * Math.sqrt(mean + mean * mean * spread * spread);
    return new TrendChart.Edges(daysBefore, Math.max(0, mean - halfWidth), mean + halfWidth);
  }

  /** Whole days from the horizon to departure, and the present. */
  private double[] grid(double horizon) {
    int days = (int) Math.ceil(Math.max(horizon, daysLeft));
    int step = 1 + days / MAX_POINTS;
    return DoubleStream.concat(
            IntStream.iterate(0, day -> day < days + step, day -> day + step).asDoubleStream(),
            DoubleStream.of(daysLeft))
        .map(day -> -day)
        .distinct()
        .sorted()
        .map(Math::abs)
        .toArray();
  }

  private static LineChart.Series line(
      String name, int colour, double[] days, IntToDoubleFunction value) {
    return new LineChart.Series(
        name,
        colour,
        IntStream.range(0, days.length)
            .filter(at -> !Double.isNaN(value.applyAsDouble(at)))
            .mapToObj(
                at -> new LineChart.Point(days[at], Math.rint(10 * value.applyAsDouble(at)) / 10))
            .toList());
  }

  /** The prices that were offered or paid, for the products that have sold most. */
  Optional<LineChart> fares(
      List<DateView.Fare> products, List<Offer> offers, WallClock wall, Money money) {
    List<LineChart.Series> lines = new ArrayList<>();
    Sales sales = own.history().sales();
    for (DateView.Fare fare :
        products.stream()
            .sorted(Comparator.comparing(each -> -each.sold()))
            .limit(MAX_PRODUCTS)
            .toList()) {
      NavigableMap<Double, Double> seen = new TreeMap<>();
      own.rows()
          .filter(
              row ->
                  own.product(row) == fare.item().productIndex()
                      && sales.price(row) > 0
                      && !Double.isNaN(sales.bookedAt(row)))
          .forEach(row -> seen.put(sales.bookedAt(row), sales.price(row)));
      offers.stream()
          .filter(offer -> offer.product().equals(fare.item().product()))
          .forEach(offer -> seen.put(wall.time(offer.seenAt()), offer.price()));
      if (!seen.isEmpty()) {
        seen.putIfAbsent(
            Math.max(seen.lastKey(), own.leavesAt() - daysLeft), seen.lastEntry().getValue());
        lines.add(
            new LineChart.Series(
                fare.journey(), lines.size(), seen.entrySet().stream().map(this::point).toList()));
      }
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new LineChart(
                "Fares by days before departure",
                Axis.DAYS_BEFORE,
                Axis.money("Fare", money),
                true,
                lines));
  }

  private LineChart.Point point(Map.Entry<Double, Double> seen) {
    return new LineChart.Point(
        Math.max(0, own.leavesAt() - seen.getKey()),
        seen.getValue() == Offers.CLOSED ? null : seen.getValue());
  }
}
