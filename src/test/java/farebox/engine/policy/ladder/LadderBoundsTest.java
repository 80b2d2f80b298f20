package farebox.engine.policy.ladder;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.bound.Bound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.model.Forecast;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.simulation.Estimate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderBoundsTest {

  /** The figures are those of an independent implementation. */
  @ParameterizedTest
  @CsvSource({
    "bus-line, dlp, 696.257, false",
    "bus-line, ddlp, 849.078, true",
    "bus-line-groups, ddlp, 849.078, true",
    "two-legs, dlp, 251.019, false",
    "two-legs, ddlp, 277.750, true",
    "two-legs, affine, 265.972, true",
    "organizer-example, dlp, 180, false",
    "organizer-example, affine, 220, true",
    "leg-limits-example, dlp, 50, true",
    "leg-limits-example, affine, 49.874, true",
    "experiment-3, dlp, 37152, true"
  })
  void meetsItsReference(String scenario, String bound, double value, boolean valid) {
    Bound.Value found = Fixtures.bound(Fixtures.indexed(scenario), bound);

    assertThat(found.value()).isCloseTo(value, within(0.002));
    assertThat(found.valid()).isEqualTo(valid);
  }

  @Test
  void aPolicyBeatsTheStaticProgramWhereWillingnessToPayChanges() {
    CompiledScenario scenario = Fixtures.indexed("organizer-example");

    assertThat(Fixtures.profit(scenario, Fixtures.solve(scenario, "bp-ddlp"), 200).mean())
        .isGreaterThan(1.1 * Fixtures.bound(scenario, "dlp").value());
  }

  /** The one seat is still there with chance e^−t after t customers, so it earns 10 (1 − e^−2). */
  @Test
  void theAffineBoundIsExactForOneSeatAndOneFare() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 1)
            .product("P", fares(10), "L1")
            .segment(willingness("P", new double[] {10}, new double[] {1}), 2)
            .indexed();
    double exact = 10 * (1 - Math.exp(-2));

    assertThat(Fixtures.bound(scenario, "affine").value()).isBetween(exact, 1.01 * exact);
  }

  @Property(tries = 8, seed = "7")
  void noPolicyBeatsTheAffineBoundEvenWithParties(@ForAll long seed) {
    Scenario singles = RandomLines.awkward(seed);
    Forecast forecast = singles.forecast();
    CompiledScenario scenario =
        CompiledScenario.of(
            singles.withForecast(
                new Forecast(forecast.periods(), List.of(0.7, 0.3), forecast.segments())));
    Estimate profit = Fixtures.profit(scenario, Fixtures.solve(scenario, "bp-levels"), 300);

    assertThat(Fixtures.bound(scenario, "affine").value())
        .isBetween(
            profit.mean() - 3 * profit.standardError(), Fixtures.bound(scenario, "ddlp").value());
  }

  /** 10 would sell no more than 20 does, and nobody may be charged 40. 25 earns most: 4 × 25. */
  @Test
  void aRangeOfPricesIsALadderOfThoseAtWhichDemandSteps() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 20)
            .product("P", new Pricing.Range(10, 25), "L1")
            .segment(willingness("P", new double[] {5, 20, 40}, new double[] {1, 0.45, 0.4}), 10)
            .indexed();

    assertThat(new Ladder(scenario, 0).fares()).containsExactly(25, 20);
    assertThat(Fixtures.bound(scenario, "ddlp").value()).isCloseTo(100, within(1e-9));
  }
}
