package farebox.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.PriceRules;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Control;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExpectedSalesTest {
  private static final SalesVariance SINGLES = new SalesVariance(1);

  /** Two legs, on each of which a product of its own sells 10 seats a day for 10 days. */
  private static final CompiledScenario LINE =
      new Sketch()
          .bus("B", 500, 500)
          .product("first", Sketch.fares(10, 12, 15), "B1")
          .product("second", Sketch.fares(10, 12, 15), "B2")
          .product("both", Sketch.fares(10, 13, 20), "B1", "B2")
          .rules(new PriceRules(true, List.of(), false))
          .segment(Sketch.willingness("first", new double[] {10}, new double[] {1}), 100)
          .segment(Sketch.willingness("second", new double[] {10}, new double[] {1}), 100)
          .indexed();

  private static ExpectedSales expectedSales(double daysLeft, double level, Pins pins) {
    var input = new SolveInput(daysLeft, new int[3], level, FixedCoaches.NONE, null);
    return LivePlan.solve(
            LINE, PolicyChoice.of("fixed-price"), input, Workers.SERIAL, Progress.NONE)
        .expectedSales(input, new OfferRules(LINE, pins, new int[0], 0, new double[0]));
  }

  private static Seats sold(int... tickets) {
    return new Seats(LINE.supply(), tickets, FixedCoaches.NONE);
  }

  @Test
  void expectsTheForecastsSalesAtItsLevelWithoutClosedProducts() {
    assertThat(expectedSales(10, 1, Pins.NONE).tickets().at(7.5)).isCloseTo(50, within(1e-6));
    assertThat(expectedSales(4, 1.5, Pins.NONE.with(new Pins.Pin("second", null))).toCome())
        .containsExactly(new double[] {60, 0, 0}, within(1e-6));
  }

  @Test
  void findsTheLegsThatSurge() {
    ExpectedSales expected = expectedSales(10, 1, Pins.NONE);

    assertThat(expected.surging(sold(25, 10, 0), 9, 4)).isEmpty();
    assertThat(expected.surging(sold(28, 10, 0), 9, 4)).containsExactly(0);
    assertThat(expected.surging(sold(22, 22, 0), 9, 4)).containsExactly(0, 1);
  }

  @Test
  void knowsWhenSalesWillHaveFallenBehind() {
    ExpectedSales expected = expectedSales(10, 1, Pins.NONE);

    assertThat(SINGLES.deviation(30, expected.tickets().at(expected.slumpAt(30, 4))))
        .isCloseTo(-4, within(1e-6));
    assertThat(expected.slumpAt(180, 4)).isEqualTo(Control.NEVER);
  }

  @Test
  void theLevelWeighsAllSalesAgainstTheUnscaledForecast() {
    ExpectedCurve first = ExpectedCurve.startingWith(expectedSales(10, 1, Pins.NONE), 1, 0);
    assertThat(first.level(175, 5, SINGLES)).isCloseTo(200.0 / 125, within(1e-6));

    ExpectedCurve second = first.continuedBy(expectedSales(5, 1.6, Pins.NONE), 1.6);
    assertThat(second.seats().at(2.5)).isCloseTo(100 + 80, within(1e-6));
    assertThat(second.level(275, 2.5, SINGLES)).isCloseTo(300.0 / 175, within(1e-6));
    assertThat(second.withoutEvidence(175).level(225, 2.5, SINGLES)).isCloseTo(1, within(1e-6));
  }

  @Test
  void aSurgeRaisesItsLegsToAllowedFaresThatKeepTheRules() {
    var rules = new OfferRules(LINE, Pins.NONE, new int[] {0}, 0.25, new double[0]);

    assertThat(rules.apply(new double[] {10, 10, 10}, product -> true)).containsExactly(15, 10, 20);
  }

  @Test
  void noPinUndercutsAPublishedPriceOrSellsAMissingSeat() {
    Pins pins = Pins.NONE.with(new Pins.Pin("first", 10.0)).with(new Pins.Pin("both", 20.0));
    var rules = new OfferRules(LINE, pins, new int[0], 0, new double[] {12, 10, 13});

    double[] prices = rules.apply(new double[] {15, 15, 13}, product -> product != 2);

    assertThat(prices).containsExactly(12, 15, Control.CLOSED);
    assertThat(rules.publishing(prices, new int[0]).orElseThrow()).containsExactly(12, 15, 13);
  }
}
