package farebox.server.run.view;

import farebox.engine.run.PolicyResult;
import farebox.server.web.Axis;
import farebox.server.web.BoxChart;
import farebox.server.web.Chart;
import java.util.Collections;
import java.util.Comparator;

/** Which policy holds up on a bad departure, and how widely each one's profit varies. */
public record SpreadView(ResultView page) {
  private static final int MIN_FOR_QUARTILES = 4;

  public boolean isShown() {
    return page.run().replications() >= MIN_FOR_QUARTILES;
  }

  public String sentence() {
    PolicyView<PolicyResult> steady =
        Collections.max(
            page.policies(),
            Comparator.comparingDouble(one -> one.result().profitSpread().lowerQuartile()));
    PolicyResult.Spread spread = steady.result().profitSpread();
    String opening =
        page.policies().size() == 1
            ? steady.quoted() + " earns"
            : steady.quoted()
                + (steady.position() == page.best().position()
                    ? " also holds up best"
                    : " earns less on average, but holds up best")
                + " on bad departures: it earns";
    return "%s at least %s on three departures in four, and %s on its worst."
        .formatted(
            opening, page.money().brief(spread.lowerQuartile()), page.money().brief(spread.min()));
  }

  public Chart chart() {
    return new BoxChart(
        "The spread of each policy's profit over the replications",
        Axis.money("Profit", page.money()),
        page.policies().stream()
            .map(one -> new BoxChart.Row(one.name(), one.colour(), one.result().profitSpread()))
            .toList());
  }
}
