package farebox.server.run.view;

import farebox.engine.run.PolicyResult;
import farebox.server.web.Axis;
import farebox.server.web.BoxChart;
import farebox.server.web.Chart;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** Which policy holds up on a bad departure, and how widely each one's profit varies. */
public record SpreadView(ResultView page) {
  private static final int MIN_FOR_QUARTILES = 4;

  public boolean isShown() {
    return page.run().replications() >= MIN_FOR_QUARTILES;
  }

  public String sentence() {
    PolicyView<PolicyResult> steady = bestBy(PolicyResult.Spread::lowerQuartile);
    PolicyView<PolicyResult> safest = bestBy(PolicyResult.Spread::min);
    String usually =
        "%s earns at least %s on three departures in four"
            .formatted(
                steady.quoted(),
                page.money().brief(steady.result().profitSpread().lowerQuartile()));
    String worst = page.money().brief(safest.result().profitSpread().min());
    if (page.policies().size() == 1) {
      return "%s, and %s on its worst.".formatted(usually, worst);
    }
    return "%s, which no other policy beats. On the single worst departure, %s earns most: %s."
        .formatted(
            usually, safest.position() == steady.position() ? "it also" : safest.quoted(), worst);
  }

  private PolicyView<PolicyResult> bestBy(ToDoubleFunction<PolicyResult.Spread> figure) {
    return Collections.max(
        page.policies(),
        Comparator.comparingDouble(one -> figure.applyAsDouble(one.result().profitSpread())));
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
