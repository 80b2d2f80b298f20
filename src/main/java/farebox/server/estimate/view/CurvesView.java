package farebox.server.estimate.view;

import static farebox.server.web.TrendChart.line;

import farebox.engine.forecast.SeasonReport.BookingCurve;
import farebox.engine.forecast.SeasonReport.CurvePoint;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.SelectOption;
import farebox.server.web.TrendChart;
import java.util.List;
import java.util.stream.IntStream;

/** When customers book: on all journeys, or on the one chosen. */
public record CurvesView(List<BookingCurve> curves, int chosen) {
  public CurvesView {
    chosen = chosen < curves.size() ? chosen : 0;
  }

  public boolean isEmpty() {
    return curves.isEmpty();
  }

  public String headline() {
    if (isEmpty()) {
      return "The sales do not say when they were made, so there is no booking curve.";
    }
    List<CurvePoint> points = curves.get(chosen).points();
    int next = 1;
    while (next < points.size() - 1 && points.get(next).sold() < 0.5) {
      next++;
    }
    CurvePoint before = points.get(next - 1);
    CurvePoint after = points.get(next);
    double share = (0.5 - before.sold()) / (after.sold() - before.sold());
    double days = before.daysBefore() + share * (after.daysBefore() - before.daysBefore());
    return "Half of the seats are sold in the last %s."
        .formatted(days < 2 ? NumberText.count(24 * days, "hour") : NumberText.count(days, "day"));
  }

  public List<SelectOption> options() {
    return IntStream.range(0, curves.size())
        .mapToObj(at -> new SelectOption(at, curves.get(at).name(), at == chosen))
        .toList();
  }

  public TrendChart chart() {
    List<CurvePoint> points = curves.get(chosen).points();
    return new TrendChart(
        "The share of the seats that have been sold, and of demand that has come, by each day",
        Axis.DAYS_BEFORE,
        Axis.percent("Share so far"),
        List.of(
            line("Seats sold", 0, points, CurvePoint::daysBefore, point -> 100 * point.sold()),
            line(
                "Demand at one price",
                2,
                points,
                CurvePoint::daysBefore,
                point -> 100 * point.demand())),
        List.of(),
        null);
  }
}
