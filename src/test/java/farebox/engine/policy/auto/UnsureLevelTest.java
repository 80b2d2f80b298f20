package farebox.engine.policy.auto;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Estimate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnsureLevelTest {
  private static final CompiledScenario COACH = Fixtures.indexed("uncertain-coach");

  private static CompiledScenario unsure(Scenario scenario, double spread) {
    return CompiledScenario.of(scenario.withForecast(scenario.forecast().withLevelSpread(spread)));
  }

  /**
   * The reference's optimum that learns earns 970.13, and the one that trusts the forecast 955.68.
   */
  @Test
  void autoWinsMostOfWhatLearningCan() {
    Estimate gain =
        Estimate.pairedProfit(
            Fixtures.outcomes(COACH, Fixtures.solve(COACH, "auto"), 6000),
            Fixtures.outcomes(COACH, Fixtures.solve(COACH, "exact-dp"), 6000));

    assertThat(gain.mean()).isGreaterThan(0.8 * (970.13 - 955.68));
  }

  @Test
  void theLevelIsThePosteriorAtThePricesThatWereOffered() {
    CompiledScenario scenario =
        unsure(
            new Sketch()
                .bus("L", 500)
                .product("seat", fares(20), "L1")
                .segment(willingness("seat", new double[] {10, 20}, new double[] {1, 0.25}), 400)
                .scenario(),
            0.5);
    var desk = new SalesDesk(scenario, Fixtures.solve(scenario, "auto"), new Inventory(scenario));

    desk.advanceTo(8);
    desk.sell(0, 44);

    assertThat(desk.sales().level().mean()).isCloseTo((4 + 44) / (4 + 20.0), within(1e-9));
  }

  static Stream<Scenario> otherKinds() {
    Demand choice = logit(0.1, option("seat", 2));
    return Stream.of(
        new Sketch()
            .bus("L", 150)
            .product("seat", new Pricing.Range(1, 200), "L1")
            .segment(choice, 500)
            .scenario(),
        new Sketch()
            .train("L", 1, new Coaches(50, 3, 0, 0, 100, 0, 1))
            .product("seat", new Pricing.Range(1, 200), "L1")
            .segment(choice, 500)
            .scenario(),
        new Sketch()
            .bus("L", 150)
            .rules(new PriceRules(false, List.of(), true))
            .product("seat", fares(15, 20, 25, 30, 35, 40), "L1")
            .segment(choice, 500)
            .scenario());
  }

  @ParameterizedTest
  @MethodSource("otherKinds")
  void learningPaysUnderEveryStrategy(Scenario known) {
    CompiledScenario scenario = unsure(known, 0.4);
    Plan trusting = Fixtures.solve(CompiledScenario.of(known), "auto");

    Estimate gain =
        Estimate.pairedProfit(
            Fixtures.outcomes(scenario, Fixtures.solve(scenario, "auto"), 300),
            Fixtures.outcomes(scenario, trusting, 300));

    assertThat(gain.mean()).isGreaterThan(2 * gain.standardError());
  }

  @Test
  void papersPlanForTheMean() {
    assertThat(Fixtures.solve(COACH, "dpd-exact").report())
        .isEqualTo(Fixtures.solve(COACH.atLevel(1), "dpd-exact").report());
  }

  /** Someone who is told each departure's level earns 984.35. */
  @Test
  void onlyTheFluidBoundsClaimToHold() {
    assertThat(Stream.of("exact-dp", "dpd", "lagrangian", "affine"))
        .noneMatch(id -> Fixtures.bound(COACH, id).valid());
    assertThat(Fixtures.bound(COACH, "ddlp").valid()).isTrue();
    assertThat(Fixtures.bound(COACH, "ddlp").value()).isGreaterThan(984.35);
  }
}
