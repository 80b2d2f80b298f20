package farebox.server.run.view;

import farebox.engine.policy.PlanReport;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import farebox.server.web.SelectOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One leg's bid price against its seats left, a line for each time at which the plan lists it. */
public final class SeatValuesView {

  private static final int[] TIME_COLOURS = {7, 0, 6, 3, 8, 2, 5, 9};

  private final ResultView page;
  private final LegNames names;
  private final List<PlanReport.SeatValues> curves;
  private final PlanReport.SeatValues chosen;

  /** For a plan that has seat values. Unless asked for another, it shows the dearest leg. */
  SeatValuesView(ResultView page, LegNames names) {
    this.page = page;
    this.names = names;
    curves = page.focus().result().plan().seatValues();
    int asked = page.query().number("valued", curves.size());
    chosen =
        asked < curves.size()
            ? curves.get(asked)
            : Collections.max(curves, Comparator.comparingDouble(SeatValuesView::meanValue));
  }

  private static double meanValue(PlanReport.SeatValues curve) {
    return curve.values().stream().mapToDouble(Double::doubleValue).average().orElse(0);
  }

  private static boolean sameLeg(PlanReport.SeatValues one, PlanReport.SeatValues other) {
    return one.leg().equals(other.leg()) && one.cabin().equals(other.cabin());
  }

  /** Each leg is numbered by the place of its first curve in the plan. */
  public List<SelectOption> legs() {
    Set<List<String>> seen = new HashSet<>();
    List<SelectOption> choices = new ArrayList<>();
    for (int at = 0; at < curves.size(); at++) {
      PlanReport.SeatValues curve = curves.get(at);
      if (seen.add(List.of(curve.leg(), curve.cabin()))) {
        choices.add(
            new SelectOption(at, names.of(curve.leg(), curve.cabin()), sameLeg(curve, chosen)));
      }
    }
    return choices;
  }

  /** Of many times, a few that are evenly spread. */
  public Chart chart() {
    List<PlanReport.SeatValues> own =
        curves.stream().filter(curve -> sameLeg(curve, chosen)).toList();
    int shown = Math.min(own.size(), TIME_COLOURS.length);
    return new LineChart(
        "The value of one seat against the seats left, at several times",
        Axis.count("Seats left"),
        Axis.money("Bid price", page.money()),
        false,
        IntStream.range(0, shown)
            .mapToObj(at -> line(own.get(at * own.size() / shown), TIME_COLOURS[at]))
            .toList());
  }

  private static LineChart.Series line(PlanReport.SeatValues curve, int colour) {
    String days = NumberText.significant(curve.daysBefore(), 3);
    return new LineChart.Series(
        days + (days.equals("1") ? " day before" : " days before"),
        colour,
        IntStream.range(0, curve.values().size())
            .mapToObj(at -> new LineChart.Point(curve.seatsLeft().get(at), curve.values().get(at)))
            .toList());
  }
}
