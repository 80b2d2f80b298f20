package farebox.engine.policy.markup;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.ladder.MarkdownWatch;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MarkupPolicyTest {

  private static final Conditions EVEN = new Conditions(1, 0, 0, true, null, null);

  @Test
  void marksTheToyUpOnDay42() {
    PlanReport plan = Fixtures.solve(Fixtures.indexed("toy"), "look-ahead").report();

    assertThat(plan.notes())
        .containsExactly(
            "If demand comes as expected, 1-2 sells at 150 and is marked up to 200 on day 42.4 of sales, 47.6 days before departure.");
    assertThat(plan.objective()).isCloseTo(33_300, within(1e-6));
    assertThat(plan.prices()).extracting(PlanReport.Price::price).containsExactly(150.0);
    assertThat(plan.bidPrices().get(0).value()).isCloseTo(50, within(1e-6));
  }

  /** Over ten days, 4 would pay 20 and 12 would pay 10. */
  @ParameterizedTest
  @CsvSource({
    "2, 40, sells at 20 and is sold out on day 5.0",
    "8, 100, is marked up to 20 on day 5.0",
    "12, 120, sells at 10 until departure",
    "30, 120, sells at 10 until departure"
  })
  void theFluidPlanNeedsAtMostTwoFares(int seats, double revenue, String says) {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", seats)
            .product("P", fares(0, 10, 20), "L1")
            .segment(willingness("P", new double[] {10, 20}, new double[] {0.75, 0.25}), 16)
            .indexed();

    PlanReport plan = Fixtures.solve(scenario, "look-ahead").report();

    assertThat(plan.objective()).isCloseTo(revenue, within(1e-9));
    assertThat(plan.notes().get(0)).contains(says);
  }

  /**
   * The figures are those of an independent implementation, but for look-ahead in experiments 1 and
   * 3. There it takes demand that exactly equals the seats left for underselling, and elsewhere for
   * overselling; ours are from the same requests in exact fractions, with the paper's rule.
   */
  @ParameterizedTest
  @CsvSource({
    "toy, 33300, 33120, 33300",
    "experiment-1, 33200, 33300, 33300",
    "experiment-3, 36950, 33200, 36300",
    "experiment-5, 33075, 32230, 32400"
  })
  void earnsItsReferenceFromEvenRequests(
      String name, double lookAhead, double emsrB, double marginalRevenue) {
    CompiledScenario scenario = Fixtures.indexed(name);
    Simulator simulator = new Simulator(scenario, EVEN, 1);

    assertThat(
            policies()
                .map(
                    policy ->
                        simulator
                            .play(Fixtures.solve(scenario, policy), 0, Observer.NONE)
                            .revenue()))
        .containsExactly(lookAhead, emsrB, marginalRevenue);
  }

  @ParameterizedTest
  @CsvSource({"look-ahead, 36099.5", "emsr-b, 33337.0", "marginal-revenue, 36451.2"})
  void earnsItsReferenceInExperiment3(String policy, double mean) {
    CompiledScenario scenario = Fixtures.indexed("experiment-3");

    Estimate profit = Fixtures.profit(scenario, Fixtures.solve(scenario, policy), 400);

    assertThat(profit.mean()).isCloseTo(mean, within(3.5 * profit.standardError()));
  }

  static Stream<String> policies() {
    return Stream.of("look-ahead", "emsr-b", "marginal-revenue");
  }

  @ParameterizedTest
  @MethodSource("policies")
  void neverLowersAPrice(String policy) {
    CompiledScenario scenario = Fixtures.indexed("experiment-3-rising");
    Simulator simulator = new Simulator(scenario, Conditions.AS_FORECAST, 1);

    for (int replication = 0; replication < 10; replication++) {
      var watch = new MarkdownWatch(scenario);
      simulator.play(Fixtures.solve(scenario, policy), replication, watch);
      assertThat(watch.markdowns()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("policies")
  void theCurrencysScaleChangesNothingElse(String policy) {
    CompiledScenario small = Fixtures.indexed("experiment-1");
    CompiledScenario large = CompiledScenario.of(Fixtures.rescaled(small.source(), 1e7));

    assertThat(Fixtures.profit(large, Fixtures.solve(large, policy), 10).mean() / 1e7)
        .isCloseTo(Fixtures.profit(small, Fixtures.solve(small, policy), 10).mean(), within(1e-6));
  }

  /** 162 would pay 200, so the markup comes with the seat that leaves 162. */
  @Test
  void aPartyIsMarkedUpSeatBySeatAndItsQuoteLeavesNoMark() {
    CompiledScenario scenario = Fixtures.indexed("toy");
    var desk =
        new SalesDesk(scenario, Fixtures.solve(scenario, "look-ahead"), new Inventory(scenario));
    desk.sell(0, 16);
    desk.request();
    double[] prices = new double[3];

    desk.quoteEachSeat(0, 3, prices);

    assertThat(prices).containsExactly(150, 150, 200);
    assertThat(desk.price(0, 1)).isEqualTo(150);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aSoldOutLegHasAnEmptyPlan(String policy) {
    CompiledScenario scenario = Fixtures.indexed("toy");
    var sales = new Inventory(scenario);
    sales.book(0, 180);

    PlanReport plan =
        Catalogue.policy(policy).orElseThrow().solve(Problem.from(scenario, sales)).report();

    assertThat(plan.objective()).isCloseTo(0, within(1e-6));
    assertThat(plan.prices()).extracting(PlanReport.Price::price).containsOnlyNulls();
  }

  @Test
  void saysThatItNeedsOneLeg() {
    assertThat(MarkupPolicy.EMSR_B.obstacle(Fixtures.indexed("two-legs")))
        .hasValue("It prices a single leg, and this network has several.");
  }
}
