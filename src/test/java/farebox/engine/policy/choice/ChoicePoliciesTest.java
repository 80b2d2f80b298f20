package farebox.engine.policy.choice;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.bound.Bound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Period;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import farebox.engine.simulation.Estimate;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.RandomNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoicePoliciesTest {

  private static final CompiledScenario EXAMPLE_1 = Fixtures.indexed("example-1");

  @Test
  void inExample1TheHeuristicStallsWhereOfferSetsCloseTheCheapThroughFare() {
    Plan stalled = Fixtures.solve(EXAMPLE_1, "bp-heu");
    assertThat(open(stalled)).containsExactly("P1", "P2", "P3", "P4");
    assertThat(stalled.report().bidPrices()).allMatch(bid -> bid.value() < 1e-9);
    Plan best = Fixtures.solve(EXAMPLE_1, "gos");
    assertThat(open(best)).containsExactly("P1", "P2", "P4");
    assertThat(best.report().objective() / 30).isCloseTo(20.83, within(0.005));
  }

  @Test
  void inExample1JointMovesReachFifteenOnEachLeg() {
    Settings joint = Settings.DEFAULTS.with("jointMoves", new SettingValue.Flag(true));
    Plan plan = Fixtures.solve(EXAMPLE_1, "bp-heu", joint);
    assertThat(open(plan)).containsExactly("P1", "P2", "P4");
    assertThat(plan.report().bidPrices())
        .allSatisfy(bid -> assertThat(bid.value()).isCloseTo(15, within(1e-6)));
  }

  @Test
  void aFareMustBeStrictlyAboveItsBidPrices() {
    var control = new BidPriceControl(new FareMarkets(EXAMPLE_1), leg -> leg == 0 ? 25 : 5);
    assertThat(List.of(control.price(0), control.price(1), control.price(2), control.price(3)))
        .containsExactly(Control.CLOSED, 20.0, Control.CLOSED, 60.0);
  }

  /** With 300 likely buyers for one seat, its value rounds to the fare. */
  @Test
  void aSeatValueThatRoundsUpToTheFareDoesNotCloseIt() {
    CompiledScenario tight =
        new Sketch()
            .bus("L", 1)
            .periods(new Period(10, 600))
            .product("P", fares(100), "L1")
            .segment(logit(0, option("P", 0)), 600)
            .indexed();
    for (String policy : List.of("gos", "bp-mcv", "bp-heu")) {
      assertThat(open(Fixtures.solve(tight, policy))).containsExactly("P");
    }
  }

  /** The figures come from an independent implementation. */
  @Test
  void onTheSmallNetworkPlainBidPricesLoseASixth() {
    CompiledScenario scenario = Fixtures.indexed("small-a0.8-v1");
    assertThat(revenue(scenario, "gos").mean()).isCloseTo(263_491, withinPercentage(1));
    assertThat(revenue(scenario, "bp-heu").mean()).isCloseTo(263_347, withinPercentage(1));
    assertThat(revenue(scenario, "bp-mcv").mean()).isCloseTo(218_158, withinPercentage(1));
    assertThat(revenue(scenario, "bp-sg").mean()).isGreaterThan(238_041);
  }

  /**
   * The dear fare alone sells 120 for 3,600, and both sell 300 for 6,750. So 150 seats keep both
   * open for the last sixth of the ten days, and earn 3,600 + 3,150 / 6.
   */
  @Test
  void plannedOffersFollowOneAnotherAsTheProgramSays() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 150)
            .product("cheap", fares(20), "L1")
            .product("dear", fares(30), "L1")
            .segment(logit(0, option("cheap", Math.log(0.75)), option("dear", Math.log(0.25))), 600)
            .indexed();
    Plan plan = Fixtures.solve(scenario, "cdlp");
    var sales = new Inventory(scenario);
    Control control = plan.open(sales);
    assertThat(plan.report().objective()).isCloseTo(4125, within(1e-3));
    sales.advanceTo(1.7);
    assertThat(control.price(0)).isEqualTo(Control.CLOSED);
    sales.advanceTo(1.6);
    assertThat(control.price(0)).isEqualTo(20);
  }

  @Test
  void fortyProductsAreSearchedAndTheirBoundsNotMarkedValid() {
    CompiledScenario scenario = RandomNetworks.parallel(2, 40, 3).indexed();
    Bound.Value program = Fixtures.bound(scenario, "cdlp");
    assertThat(program.valid()).isFalse();
    assertThat(Fixtures.bound(scenario, "dpd").valid()).isFalse();
    assertThat(revenue(scenario, "gos").mean()).isBetween(0.85 * program.value(), program.value());
  }

  private static Estimate revenue(CompiledScenario scenario, String policy) {
    return Fixtures.profit(scenario, Fixtures.solve(scenario, policy), 40);
  }

  private static List<String> open(Plan plan) {
    return plan.report().prices().stream()
        .filter(price -> price.price() != null)
        .map(PlanReport.Price::product)
        .toList();
  }
}
