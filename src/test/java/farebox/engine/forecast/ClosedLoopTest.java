package farebox.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Demand;
import farebox.engine.model.Network;
import farebox.engine.model.Period;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.policy.Plan;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.simulation.Conditions;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.forecast.HistoryFile;
import farebox.format.table.Csv;
import farebox.format.table.TableFiles;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Simulates departures, estimates from their sales alone, and sells by the estimate. */
class ClosedLoopTest {
  private static final int DEPARTURES = 200;
  private static final int REPLICATIONS = 1000;

  /** The history goes through its file, so the estimate sees only what a user's would. */
  private static BookingHistory history(CompiledScenario truth, ControlSource plan) {
    BookingHistory played =
        HistoryRecorder.simulate(
            truth, plan, Conditions.AS_FORECAST, 7, DEPARTURES, Workers.SERIAL, Progress.NONE);
    Network network = truth.source().network();
    return HistoryFile.read(
            List.of(
                TableFiles.read(
                    "history.csv", Csv.writeAsOne(HistoryFile.tables(played, network)))),
            network)
        .history();
  }

  private static HistoryEstimator.Result estimate(
      CompiledScenario truth, BookingHistory history, @Nullable Double share) {
    Scenario network =
        truth.source().withForecast(truth.source().forecast().withSegments(List.of()));
    return new HistoryEstimator(network, history, new EstimateSettings("", share, List.of(), null))
        .estimate(Progress.NONE);
  }

  private static void assertEarnsNearlyAsMuch(
      CompiledScenario truth, Plan onTruth, HistoryEstimator.Result result) {
    Plan onEstimate = Fixtures.solve(CompiledScenario.of(result.scenario()), "auto");
    double share =
        Fixtures.profit(truth, onEstimate, REPLICATIONS).mean()
            / Fixtures.profit(truth, onTruth, REPLICATIONS).mean();
    System.out.printf(
        "%s: %.1f%% of the profit on the truth%n", result.report().model(), 100 * share);
    assertThat(share).isGreaterThan(0.99);
    assertThat(result.report().heldOut().error())
        .isLessThan(2 * result.report().heldOut().chanceError());
    assertThat(result.scenario().name()).endsWith("(synthetic history)");
  }

  @Test
  void autoOnAnEstimatedLadderEarnsWhatItDoesOnTheTruth() {
    CompiledScenario truth = Fixtures.indexed("bus-line");
    Plan onTruth = Fixtures.solve(truth, "auto");
    BookingHistory history = history(truth, onTruth);

    assertThat(
            history.departures().stream()
                .filter(
                    departure ->
                        departure.offers().stream()
                            .anyMatch(offer -> offer.price() == Control.CLOSED))
                .count())
        .as("departures with sell-outs")
        .isGreaterThan(DEPARTURES / 4);
    assertEarnsNearlyAsMuch(truth, onTruth, estimate(truth, history, null));
  }

  @Test
  void autoOnAnEstimatedLogitEarnsWhatItDoesOnTheTruth() {
    CompiledScenario truth = twoBuses();
    Plan onTruth = Fixtures.solve(truth, "auto");
    BookingHistory history = history(truth, onTruth);
    double sold =
        history.departures().stream()
            .mapToInt(departure -> departure.bookings().size())
            .average()
            .orElseThrow();

    HistoryEstimator.Result result = estimate(truth, history, sold / truth.expectedCustomers());

    assertEarnsNearlyAsMuch(truth, onTruth, result);
    Segment segment = result.scenario().forecast().segments().get(0);
    assertThat(segment.arrivals().get(1)).isCloseTo(60, withinPercentage(10));
    assertThat(((Demand.Logit) segment.demand()).priceSensitivity().in(1))
        .isCloseTo(0.05, withinPercentage(20));
  }

  @Test
  void pricesThatFollowTheCalendarGiveNoElasticity() {
    CompiledScenario truth = twoBuses();
    BookingHistory history = history(truth, sales -> product -> sales.period() == 0 ? 30 : 50);

    FitReport report = estimate(truth, history, null).report();

    assertThat(report.products()).allMatch(product -> product.lateElasticity() == null);
    assertThat(report.notes().get(0).cause()).contains("cannot be told from the booking curve");
  }

  private static CompiledScenario twoBuses() {
    Pricing fares = Sketch.fares(20, 30, 40, 50, 60, 80);
    return new Sketch()
        .bus("A", 20)
        .bus("B", 15)
        .product("early", fares, "A1")
        .product("late", fares, "B1")
        .periods(new Period(20, null), new Period(5, null))
        .segment(Sketch.logit(0.05, Sketch.option("early", 2), Sketch.option("late", 1.2)), 40, 60)
        .indexed();
  }
}
