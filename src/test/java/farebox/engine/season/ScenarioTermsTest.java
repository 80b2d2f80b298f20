package farebox.engine.season;

import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.FARES;
import static farebox.engine.season.KnownLines.SHARES;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.opening;
import static farebox.engine.season.KnownLines.price;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.Controls;
import farebox.engine.history.Sales;
import farebox.engine.method.Problem;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nightly controls keep a scenario's costs, selling limits and rule against split savings. */
class ScenarioTermsTest {

  /** At 20, 30 and 40, a cost of 15 leaves 0.6 × 5, 0.3 × 15 and 0.1 × 25 a customer. */
  @Test
  void aCostRaisesTheFare() {
    Scenario line = coach(100, 5).costing(15).scenario();

    assertThat(opening(price(line, history(line, DAY - 3)), 0)).isEqualTo(30);
  }

  /** LINDO's example, in which the seventeenth ticket pays and the eighteenth does not. */
  @Test
  void protectionLevelsCountFromTheSellingLimitAndOverbookOnlyAsFarAsPays() {
    Scenario line =
        new Sketch()
            .limitedBus("A", 16, 25)
            .product("A", Sketch.fares(225), "A1")
            .segment(Sketch.willingness("A", new double[] {225}, new double[] {1}), 60)
            .noShows(0.04, 1, 100)
            .scenario();

    Controls controls =
        price(line, history(line, DAY - 8).sale(0, DAY, DAY - 8.5, 5, 225, Sales.NOT_CANCELLED));

    assertThat(controls.byProduct().get(0)).containsExactly(new Controls.Fare(225, 8, 12));
    var nightly = new Simulator(CompiledScenario.of(line), Conditions.AS_FORECAST, 1);
    Plan plan =
        Catalogue.policy("auto-nightly")
            .orElseThrow()
            .solve(Problem.fromStart(CompiledScenario.of(line)));
    assertThat(nightly.outcomes(plan, 3, Workers.SERIAL))
        .extracting(Outcome::tickets)
        .containsOnly(17L);
  }

  @Test
  void noFareOfAThroughTicketIsAboveThoseOfItsParts() {
    double[] keen = {1, 1, 1, 1};
    double[] thrifty = {1, 0.2, 0.1, 0.05};
    Sketch sketch =
        new Sketch()
            .bus("L", 30, 30)
            .product("first", Sketch.fares(FARES), "L1")
            .product("second", Sketch.fares(FARES), "L2")
            .product("through", Sketch.fares(FARES), "L1", "L2")
            .segment(Sketch.willingness("first", FARES, thrifty), 10)
            .segment(Sketch.willingness("second", FARES, thrifty), 10)
            .segment(Sketch.willingness("through", FARES, keen), 10);
    Scenario free = sketch.scenario();
    Scenario ruled = sketch.rules(PriceRules.NONE.withNoSplitSaving(true)).scenario();

    Controls unruled = price(free, history(free, DAY - 9));
    Controls controls = price(ruled, history(ruled, DAY - 9));

    assertThat(opening(unruled, 2)).isGreaterThan(opening(unruled, 0) + opening(unruled, 1));
    assertThat(controls.byProduct().get(2))
        .isNotEmpty()
        .allMatch(fare -> fare.price() <= opening(controls, 0) + opening(controls, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 19})
  void underThatRuleALegThatWillFillStaysOnSaleAtItsTopFare(int seats) {
    Scenario line =
        new Sketch()
            .bus("L", seats, 50)
            .product("first", Sketch.fares(FARES), "L1")
            .product("second", Sketch.fares(FARES), "L2")
            .product("through", Sketch.fares(FARES), "L1", "L2")
            .segment(Sketch.willingness("first", FARES, SHARES), 900)
            .rules(PriceRules.NONE.withNoSplitSaving(true))
            .scenario();

    assertThat(opening(price(line, history(line, DAY - 9)), 0)).isEqualTo(40);
  }
}
