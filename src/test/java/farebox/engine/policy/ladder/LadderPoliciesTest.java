package farebox.engine.policy.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LadderPoliciesTest {

  static Stream<String> policies() {
    return Stream.of(
        "bl-ed", "bl-cdlp", "bl-dlp", "bl-dcdlp", "bl-ddlp", "bp-dlp", "bp-ddlp", "bp-levels");
  }

  /** The means are those of an independent implementation, to within about 0.1. */
  @ParameterizedTest
  @CsvSource({
    "bl-ed, 236.579",
    "bl-cdlp, 234.323",
    "bl-dlp, 237.253",
    "bl-dcdlp, 234.072",
    "bl-ddlp, 237.645",
    "bp-dlp, 227.073",
    "bp-ddlp, 216.800"
  })
  void earnsItsReferenceOnTwoLegs(String policy, double mean) {
    CompiledScenario scenario = Fixtures.indexed("two-legs");

    Estimate profit = Fixtures.profit(scenario, Fixtures.solve(scenario, policy), 1000);

    assertThat(profit.mean()).isCloseTo(mean, within(3.5 * profit.standardError()));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void theCurrencysScaleChangesNothingElse(String policy) {
    for (Scenario source :
        List.of(Fixtures.scenario("bus-line"), RandomLines.awkward(1), RandomLines.awkward(2))) {
      CompiledScenario small = CompiledScenario.of(source);
      CompiledScenario large = CompiledScenario.of(Fixtures.rescaled(source, 1e7));

      assertThat(revenues(large, policy).map(revenue -> revenue / 1e7).toArray())
          .containsExactly(revenues(small, policy).toArray(), within(1e-8));
      assertThat(Fixtures.solve(large, policy).report().objective() / 1e7)
          .isCloseTo(Fixtures.solve(small, policy).report().objective(), within(1e-6));
    }
  }

  private static DoubleStream revenues(CompiledScenario scenario, String policy) {
    return Fixtures.outcomes(scenario, Fixtures.solve(scenario, policy), 4).stream()
        .mapToDouble(Outcome::revenue);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aFullLegClosesItsJourneysAndNoOthers(String policy) {
    PlanReport plan = resolved(policy, 3, 10, 0);

    assertThat(plan.prices())
        .extracting(price -> price.price() != null)
        .containsExactly(false, false, true);
    assertThat(plan.objective()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aFullBusSellsNothing(String policy) {
    PlanReport plan = resolved(policy, 3, 10, 9);

    assertThat(plan.prices()).extracting(PlanReport.Price::price).containsOnlyNulls();
    assertThat(plan.objective()).isZero();
  }

  @ParameterizedTest
  @MethodSource("policies")
  void withNoDemandLeftSeatsAreWorthNothingAndOnSale(String policy) {
    PlanReport plan = resolved(policy, 0, 2, 2);

    assertThat(plan.objective()).isZero();
    assertThat(plan.prices()).extracting(PlanReport.Price::price).doesNotContainNull();
    assertThat(plan.bidPrices()).allMatch(bidPrice -> bidPrice.value() == 0);
  }

  private static PlanReport resolved(
      String policy, double daysLeft, int soldOnFirst, int soldOnSecond) {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    var sales = new Inventory(scenario);
    sales.advanceTo(daysLeft);
    sales.book(scenario.supply().productIndex("1-2"), soldOnFirst);
    sales.book(scenario.supply().productIndex("2-3"), soldOnSecond);
    return Catalogue.policy(policy).orElseThrow().solve(Problem.from(scenario, sales)).report();
  }

  @Test
  void theDaysOfTheReviewsAreASetting() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    Settings settings = Settings.DEFAULTS.with("resolveDays", new SettingValue.Text("0.5, 7, 30"));

    assertThat(reviews(scenario, Settings.DEFAULTS)).containsExactly(5.0, 4.0, 3.0, 2.0, 1.0);
    assertThat(reviews(scenario, settings)).containsExactly(7.0, 0.5);
  }

  private static List<Double> reviews(CompiledScenario scenario, Settings settings) {
    var desk =
        new SalesDesk(
            scenario, Fixtures.solve(scenario, "bl-ed", settings), new Inventory(scenario));
    List<Double> days = new ArrayList<>();
    while (desk.nextReview() != Control.NEVER) {
      days.add(desk.nextReview());
      desk.advanceTo(desk.nextReview());
    }
    return days;
  }

  @ParameterizedTest
  @MethodSource("policies")
  void keepsAClosedClassClosedWherePricesMustNeverDecrease(String policy) {
    Scenario free = Fixtures.scenario("two-legs");

    assertThat(markdowns(CompiledScenario.of(free), policy)).isPositive();
    assertThat(markdowns(ruled(free, new PriceRules(false, List.of(), true)), policy)).isZero();
  }

  private static int markdowns(CompiledScenario scenario, String policy) {
    Plan plan = Fixtures.solve(scenario, policy);
    Simulator simulator = new Simulator(scenario, Conditions.AS_FORECAST, 1);
    int markdowns = 0;
    for (int replication = 0; replication < 30; replication++) {
      var watch = new MarkdownWatch(scenario);
      simulator.play(plan, replication, watch);
      markdowns += watch.markdowns();
    }
    return markdowns;
  }

  @ParameterizedTest
  @MethodSource("policies")
  void saysThatItCannotKeepRulesBetweenProducts(String policy) {
    CompiledScenario scenario =
        ruled(Fixtures.scenario("two-legs"), new PriceRules(true, List.of(), false));

    assertThatThrownBy(() -> Fixtures.solve(scenario, policy))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot keep the price rules");
  }

  private static CompiledScenario ruled(Scenario scenario, PriceRules rules) {
    Network network = scenario.network();
    return CompiledScenario.of(
        scenario.withNetwork(
            new Network(network.services(), network.legs(), network.products(), rules)));
  }

  @Test
  void theTablesBidPricesFallAsMoreSeatsAreLeft() {
    PlanReport plan = Fixtures.solve(Fixtures.indexed("toy"), "bp-levels").report();

    assertThat(plan.seatValues())
        .hasSize(7)
        .allSatisfy(
            curve -> assertThat(curve.values()).isSortedAccordingTo(Comparator.reverseOrder()));
    assertThat(plan.seatValues().get(0).values()).startsWith(320.0).endsWith(50.0);
  }
}
