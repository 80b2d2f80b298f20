package farebox.engine.policy.coach;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Coaches;
import farebox.engine.model.Period;
import farebox.engine.model.Pricing;
import farebox.engine.model.Route;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoachPolicyTest {

  private static final CompiledScenario LOW = Fixtures.indexed("shinkansen-low");
  private static final CompiledScenario HIGH = Fixtures.indexed("shinkansen-high");

  private static SalesDesk open(CompiledScenario scenario, String policy, Settings settings) {
    return new SalesDesk(
        scenario, Fixtures.solve(scenario, policy, settings), new Inventory(scenario));
  }

  private static SalesDesk open(CompiledScenario scenario, String policy) {
    return open(scenario, policy, Settings.DEFAULTS);
  }

  private static int product(String id) {
    return LOW.supply().productIndex(id);
  }

  @ParameterizedTest
  @CsvSource({"low, 11855236.6", "medium, 53276352.7", "high, 127705550.9"})
  void theBoundMatchesAnIndependentSolve(String demand, double expected) {
    assertThat(Fixtures.bound(Fixtures.indexed("shinkansen-" + demand), "coach-fluid").value())
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"static-fixed, 11310995", "static-flexible, 11628002"})
  void staticPoliciesMatchAnIndependentSimulation(String policy, double expected) {
    Estimate profit = Fixtures.profit(LOW, Fixtures.solve(LOW, policy), 1000);

    assertThat(profit.mean()).isCloseTo(expected, within(4 * profit.standardError()));
  }

  @Test
  void solverNoiseAddsNoCoach() {
    assertThat(open(HIGH, "static-fixed").coaches()).containsOnly(new Formation(12, 4));
  }

  @Test
  void oneFullTrainClosesTheWholeJourney() {
    SalesDesk desk = open(LOW, "static-fixed");
    desk.sell(product("TYO-SYH/N5"), 87);

    assertThat(desk.price(product("TYO-SYH/N1"), 1)).isEqualTo(Control.CLOSED);
    assertThat(desk.price(product("TYO-OSA/unreserved"), 1)).isEqualTo(Control.CLOSED);
    assertThat(desk.price(product("KYO-OSA/N5"), 1)).isFinite();

    desk.takeBack(product("TYO-SYH/N5"), 1);
    assertThat(desk.price(product("TYO-SYH/N1"), 1)).isFinite();
    assertThat(desk.price(product("TYO-SYH/N5"), 2)).isEqualTo(Control.CLOSED);
  }

  @Test
  void restrictedCoachesMoveByOneAtMost() {
    SalesDesk desk = open(LOW, "static-restricted");
    List<Formation> planned = open(LOW, "static-fixed").coaches();
    desk.sell(product("TYO-SYH/N5"), 2 * 87);

    assertThat(desk.price(product("TYO-SYH/N5"), 1)).isEqualTo(Control.CLOSED);
    assertThat(desk.coaches().get(4).reserved()).isEqualTo(planned.get(4).reserved() + 1);
    assertThat(desk.coaches().get(0).reserved()).isEqualTo(planned.get(0).reserved() - 1);
  }

  @Test
  void coachesChosenPartwayStay() {
    SalesDesk desk =
        open(
            LOW,
            "static-flexible",
            Settings.DEFAULTS.with("coachDecisionDays", new SettingValue.Scalar(10)));
    desk.sell(product("TYO-OSA/N5"), 170);
    desk.advanceTo(9);
    List<Formation> chosen = desk.coaches();
    desk.takeBack(product("TYO-OSA/N5"), 170);
    desk.advanceTo(0);

    // The 170 sold would fit two coaches, but not with the last third of the demand.
    assertThat(chosen.get(4).reserved()).isEqualTo(3);
    assertThat(desk.coaches()).isEqualTo(chosen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dynamic-fixed", "resolve-fixed"})
  void pricesFollowTheSales(String policy) {
    int product = product("TYO-OSA/N1");
    SalesDesk quiet = open(HIGH, policy);
    SalesDesk busy = open(HIGH, policy);
    double opening = busy.price(product, 1);
    busy.sell(product, 900);
    quiet.advanceTo(14);
    busy.advanceTo(14);

    assertThat(opening).isCloseTo(open(HIGH, "static-fixed").price(product, 1), within(1e-3));
    assertThat(busy.price(product, 1)).isGreaterThan(quiet.price(product, 1));
    assertThat(quiet.price(product, 1)).isLessThan(opening);
  }

  @Test
  void dynamicPricesBeatStaticOnesWhereTrainsAreFull() {
    Estimate lead =
        Estimate.pairedProfit(
            Fixtures.outcomes(HIGH, Fixtures.solve(HIGH, "dynamic-fixed"), 20),
            Fixtures.outcomes(HIGH, Fixtures.solve(HIGH, "static-fixed"), 20));

    assertThat(lead.mean()).isGreaterThan(4 * lead.standardError());
  }

  @ParameterizedTest
  @CsvSource({"DOWN, 2", "CHEAPEST, 3"})
  void unreservedCoachesAreRoundedAsAsked(CoachSettlement.Rounding rounding, int expected) {
    // A seat costs 1 and standing 5, so 2.8 coaches are best for 28 riders.
    CompiledScenario scenario =
        new Sketch()
            .train("T", 1, new Coaches(10, 9, 0, 9, 10, 5, 1))
            .unreserved("u", fares(30), new Route.Ride(List.of("T1"), 1))
            .segment(logit(0.1, option("u", 1)), 1)
            .indexed();

    assertThat(
            new CoachSettlement(new FluidModel(scenario), product -> 28)
                .formations(CoachRange.free(scenario.supply()), rounding))
        .containsExactly(new Formation(0, expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"static-flexible", "dynamic-flexible", "resolve-flexible"})
  void faresPeriodsAndUnlikeTrainsComeNearTheBound(String policy) {
    Pricing list = fares(20, 30, 40, 55);
    CompiledScenario scenario =
        new Sketch()
            .periods(new Period(20, null), new Period(3, null))
            .train("Stopper", 2, new Coaches(50, 12, 1, 12, 400, 0.5, 1.5))
            .train("Express", 1, new Coaches(40, 10, 0, 0, 300, 0, 1))
            .product("short", list, "Stopper1")
            .product("slow", list, "Stopper1", "Stopper2")
            .product("fast", list, "Express1")
            .unreserved("any", list, new Route.Ride(List.of("Stopper1", "Stopper2"), 1))
            .segment(logit(0.1, option("short", 2)), 300, 200)
            .segment(
                logit(0.08, option("slow", 2.5), option("fast", 3.5), option("any", 2)), 600, 900)
            .indexed();
    List<Outcome> outcomes = Fixtures.outcomes(scenario, Fixtures.solve(scenario, policy), 60);
    double bound = Fixtures.bound(scenario, "coach-fluid").value();

    assertThat(Estimate.of(outcomes.stream().mapToDouble(Outcome::profit)).mean())
        .isBetween(0.92 * bound, bound);
    assertThat(outcomes)
        .allMatch(outcome -> outcome.oversold() == 0 && outcome.coaches().get(1).unreserved() == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static-fixed", "dynamic-flexible", "resolve-flexible", "fixed-price"})
  void theCurrencysScaleChangesNothing(String policy) {
    CompiledScenario scaled = CompiledScenario.of(Fixtures.rescaled(LOW.source(), 1e-4));

    assertThat(1e4 * Fixtures.profit(scaled, Fixtures.solve(scaled, policy), 5).mean())
        .isCloseTo(
            Fixtures.profit(LOW, Fixtures.solve(LOW, policy), 5).mean(), withinPercentage(1e-3));
  }
}
