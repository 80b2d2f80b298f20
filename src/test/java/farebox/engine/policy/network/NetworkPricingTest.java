package farebox.engine.policy.network;

import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.Variation;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkPricingTest {

  private static final String POLICY = "network-pricing";
  private static final Pricing ANY = Pricing.Range.ANY;

  /**
   * With utility 2 and sensitivity 0.1, the best price solves 0.1 p = 1 + exp(2 − 0.1 p): at 20,
   * half of the customers buy. To sell a share s the price is (2 + ln(1 / s − 1)) / 0.1.
   */
  static Sketch oneLeg(int seats, Pricing pricing, double customers) {
    return new Sketch()
        .bus("B", seats)
        .product("ticket", pricing, "B1")
        .segment(logit(0.1, option("ticket", 2)), customers);
  }

  static PlanReport plan(Sketch sketch) {
    return Fixtures.solve(sketch.indexed(), POLICY).report();
  }

  static Settings set(String name, double value) {
    return Settings.DEFAULTS.with(name, new SettingValue.Scalar(value));
  }

  private static double price(PlanReport plan, int entry) {
    return plan.prices().get(entry).price();
  }

  @Test
  void chargesTheClosedFormPriceWhereSeatsAreAmple() {
    PlanReport plan = plan(oneLeg(500, ANY, 100));

    assertThat(price(plan, 0)).isCloseTo(20, within(0.011));
    assertThat(plan.objective()).isCloseTo(1000, within(0.01));
    assertThat(plan.bidPrices().get(0).value()).isZero();
  }

  @Test
  void raisesThePriceUntilDemandFitsAndValuesASeatAtItsMarginalRevenue() {
    PlanReport plan = plan(oneLeg(20, ANY, 100));

    double price = (2 + Math.log(4)) / 0.1;
    assertThat(price(plan, 0)).isCloseTo(price, within(0.02));
    assertThat(plan.bidPrices().get(0).value()).isCloseTo(price - 10 / 0.8, within(0.1));
  }

  @Test
  void sellsAShareOfTheSeats() {
    CompiledScenario scenario = oneLeg(25, ANY, 100).indexed();

    Plan plan = Fixtures.solve(scenario, POLICY, set("seatShare", 1.2));

    assertThat(price(plan.report(), 0)).isCloseTo((2 + Math.log(7 / 3.0)) / 0.1, within(0.02));
    assertThat(new SalesDesk(scenario, plan, new Inventory(scenario)).capacity(0)).isEqualTo(30);
  }

  @Test
  void copesWithUtilitiesWhoseWeightsOverflow() {
    PlanReport plan =
        plan(
            new Sketch()
                .bus("B", 50, 500)
                .product("free", ANY, "B1")
                .product("capped", new Pricing.Range(0, 100), "B2")
                .segment(logit(1, option("free", 2000)), 100)
                .segment(logit(1, option("capped", 2000)), 100));

    assertThat(price(plan, 0)).isCloseTo(2000, within(0.02));
    assertThat(price(plan, 1)).isEqualTo(100);
    assertThat(plan.objective()).isCloseTo(50 * 2000 + 100 * 100, withinPercentage(0.1));
  }

  /** Each option's best price is the segment's margin plus its own 1 / sensitivity. */
  @Test
  void followsAnOptionsOwnSensitivity() {
    PlanReport plan =
        plan(
            new Sketch()
                .bus("B", 500)
                .product("saver", ANY, "B1")
                .product("flex", ANY, "B1")
                .segment(logit(0.1, option("saver", 1), new Demand.Option("flex", 1, 0.05)), 100));

    assertThat(price(plan, 0)).isCloseTo(plan.objective() / 100 + 10, within(0.05));
    assertThat(price(plan, 1)).isCloseTo(plan.objective() / 100 + 20, within(0.05));
  }

  /** Revenue peaks near 20 for the many and, higher, at 200 for the few. */
  @Test
  void findsTheHigherOfTwoPeaks() {
    PlanReport plan = plan(oneLeg(500, ANY, 100).segment(logit(0.02, option("ticket", 5.1)), 9));

    assertThat(price(plan, 0)).isCloseTo(200, within(1.0));
  }

  @Test
  void namesALegThatOverfillsEvenAtTheHighestPrice() {
    PlanReport plan = plan(oneLeg(10, new Pricing.Range(5, 20), 100));

    assertThat(price(plan, 0)).isEqualTo(20);
    assertThat(plan.objective()).isCloseTo(200, within(1e-6));
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .contains("B1 (standard, 50 for 10 seats)");
  }

  @Test
  void settlesWhereManyLegsOverfillAtTheHighestPrices() {
    CompiledScenario crowded =
        new Variation(Parameter.DEMAND, 4).scenario(Fixtures.indexed("top50"));

    PlanReport plan = Fixtures.solve(crowded, POLICY).report();

    assertThat(plan.warnings()).singleElement().asString().contains("Even at the highest prices");
    RuledLines.assertKeepsRules(crowded, plan);
    // Bid prices that rise without regard to the fares give away so much elsewhere that only 17.2
    // million remain.
    assertThat(plan.objective()).isGreaterThan(17.8e6);
  }

  @Test
  void pricesTheRestAsIfASoldOutProductWereNotThere() {
    CompiledScenario scenario =
        new Sketch()
            .bus("B", 500, 3)
            .product("ticket", ANY, "B1")
            .product("gone", ANY, "B2")
            .segment(logit(0.1, option("ticket", 2), option("gone", 4)), 100)
            .indexed();
    var sales = new Inventory(scenario);
    sales.book(1, 3);
    sales.advanceTo(5);

    PlanReport plan = NetworkPolicy.ROUNDED_TO_CENT.solve(Problem.from(scenario, sales)).report();

    assertThat(price(plan, 0)).isCloseTo(20, within(0.011));
    assertThat(plan.prices().get(1).price()).isNull();
    assertThat(plan.objective()).isCloseTo(500, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"false, 20", "true, 33.86"})
  void aReviewAfterSlowSalesCutsThePriceUnlessPricesNeverDecrease(boolean rising, double later) {
    CompiledScenario scenario =
        new Sketch()
            .bus("B", 40)
            .product("ticket", ANY, "B1")
            .periods(new Period(10, null), new Period(5, null))
            .rules(new PriceRules(false, List.of(), rising))
            .segment(logit(0.1, option("ticket", 2)), 150, 50)
            .indexed();
    var desk = new SalesDesk(scenario, Fixtures.solve(scenario, POLICY), new Inventory(scenario));

    desk.advanceTo(4);

    assertThat(desk.price(0, 1)).isCloseTo(later, within(0.1));
  }

  @Test
  void roundsToAPriceStepOrToTheFares() {
    String rounded = "network-pricing-rounded";
    Plan stepped = Fixtures.solve(oneLeg(20, ANY, 100).indexed(), rounded, set("priceStep", 5));
    Plan listed = Fixtures.solve(oneLeg(20, Sketch.fares(19, 32, 49), 100).indexed(), rounded);

    assertThat(price(stepped.report(), 0)).isEqualTo(35);
    assertThat(price(listed.report(), 0)).isEqualTo(32);
  }

  @Test
  void theApproximationIsExactWhereNoProductIsShared() {
    Plan plan = Fixtures.solve(oneLeg(20, ANY, 100).indexed(), "network-pricing-approximate");

    assertThat(price(plan.report(), 0)).isCloseTo((2 + Math.log(4)) / 0.1, within(0.3));
  }

  /** The references come from an independent solver in SciPy, which overfills by up to 0.1 %. */
  @ParameterizedTest
  @CsvSource({"mixed-low, 26475.0", "mixed-base, 209848.1", "mixed-high, 330842.4"})
  void reachesTheBestKnownRevenueInAnyCurrency(String name, double bestKnown) {
    var dearer = CompiledScenario.of(Fixtures.rescaled(Fixtures.scenario(name), 1000));

    assertThat(Fixtures.solve(Fixtures.indexed(name), POLICY).report().objective())
        .isCloseTo(bestKnown, withinPercentage(0.05));
    assertThat(Fixtures.solve(dearer, POLICY).report().objective())
        .isCloseTo(1000 * bestKnown, withinPercentage(0.05));
  }

  @Test
  void theCorridorsPlanIsTheSameOnAnyNumberOfThreadsAndALimitCutsItShort() {
    CompiledScenario corridor = Fixtures.indexed("corridor");
    PlanReport serial = Fixtures.solve(corridor, POLICY).report();
    try (var workers = new Workers(3)) {
      Problem shared = Problem.fromStart(corridor).using(workers, Progress.NONE);
      assertThat(NetworkPolicy.ROUNDED_TO_CENT.solve(shared).report()).isEqualTo(serial);
    }
    PlanReport hurried = Fixtures.solve(corridor, POLICY, set("timeLimit", 1e-9)).report();

    assertThat(serial.objective()).isCloseTo(3_656_745, withinPercentage(0.02));
    assertThat(serial.warnings()).isEmpty();
    assertThat(hurried.objective()).isLessThan(serial.objective());
    assertThat(hurried.warnings()).singleElement().asString().contains("best prices so far");
    RuledLines.assertKeepsRules(corridor, hurried);
  }
}
