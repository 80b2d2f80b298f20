package farebox.server.run.view;

import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import java.util.List;
import java.util.stream.IntStream;

/** The booking curves: how the tickets sold build up towards departure. */
public record BookingsView(ResultView page) {
  public String sentence() {
    List<Double> curve = page.best().result().bookingCurve();
    double all = curve.get(curve.size() - 1);
    if (all == 0) {
      return page.best().quoted() + " sells no tickets.";
    }
    int half =
        IntStream.range(0, curve.size())
            .filter(time -> curve.get(time) >= all / 2)
            .findFirst()
            .orElseThrow();
    return "Under %s, half of the %s are sold by %s days before departure."
        .formatted(
            page.best().quoted(),
            NumberText.count(all, "ticket"),
            NumberText.tenths(page.run().daysBefore().get(half)));
  }

  public Chart chart() {
    return new LineChart(
        "Tickets sold so far under each policy, by days before departure",
        Axis.DAYS_BEFORE,
        Axis.count("Tickets sold"),
        false,
        page.policies().stream()
            .map(one -> page.lineOverTime(one, one.result().bookingCurve()::get))
            .toList());
  }
}
