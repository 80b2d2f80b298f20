package farebox.engine.controls;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.RandomScenarios;
import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Inventory;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ControlsTest {
  private static final double[] FARES = {10, 20, 30};

  private static Sketch coach(Pricing pricing) {
    return new Sketch()
        .bus("L", 20)
        .product("seat", pricing, "L1")
        .segment(willingness("seat", FARES, new double[] {1, 0.45, 0.2}), 40);
  }

  private static Controls controls(CompiledScenario scenario, ControlSource plan) {
    return Controls.of(scenario, plan, new Inventory(scenario), 5);
  }

  @Test
  void aRuleThatFollowsTheSeatsIsExportedExactly() {
    ControlSource rule =
        sales ->
            product -> sales.seatsLeft(0) > 12 ? 10 : sales.seatsLeft(0) > 3 ? 30 : Control.CLOSED;

    Controls controls = controls(coach(fares(FARES)).indexed(), rule);

    assertThat(controls.byProduct().get(0))
        .containsExactly(new Controls.Fare(10, 12, 8), new Controls.Fare(30, 3, 17));
    assertThat(IntStream.of(13, 12, 4, 3).mapToDouble(left -> controls.price(0, left)))
        .containsExactly(10.0, 30.0, 30.0, Control.CLOSED);
  }

  @Test
  void aRangeOfPricesGetsAFewRisingSteps() {
    Controls controls =
        controls(
            coach(new Pricing.Range(5, 100)).indexed(),
            sales -> product -> 50.0 - 2 * sales.seatsLeft(0));

    assertThat(controls.byProduct().get(0))
        .hasSize(6)
        .extracting(Controls.Fare::price)
        .startsWith(10.0)
        .isSorted();
  }

  @Test
  void aPriceThatOnlyFallsIsHeldWhereMostSalesAreExpected() {
    Controls controls =
        controls(
            coach(fares(FARES)).indexed(), sales -> product -> sales.seatsLeft(0) == 20 ? 30 : 20);

    assertThat(controls.byProduct().get(0)).containsExactly(new Controls.Fare(20, 0, 20));
  }

  @Test
  void aLongerJourneyIsRaisedWhereAPartOfItCouldCostMore() {
    CompiledScenario line =
        new Sketch()
            .bus("L", 20, 10)
            .product("short", fares(FARES), "L1")
            .product("long", fares(15, 25, 35), "L1", "L2")
            .segment(willingness("short", FARES, new double[] {1, 1, 1}), 100)
            .segment(willingness("long", FARES, new double[] {1, 1, 1}), 1)
            .rules(new PriceRules(true, List.of(), false))
            .indexed();

    Controls controls =
        controls(line, sales -> product -> product == 1 ? 15 : sales.seatsLeft(0) > 4 ? 10 : 30);

    assertThat(controls.byProduct())
        .containsExactly(
            List.of(new Controls.Fare(10, 4, 16), new Controls.Fare(30, 0, 20)),
            List.of(new Controls.Fare(15, 4, 6), new Controls.Fare(35, 0, 10)));
  }

  @Test
  void nightlyControlsCostLittleAgainstLiveOffers() {
    CompiledScenario line = Fixtures.indexed("two-legs");
    double live = Fixtures.profit(line, Fixtures.solve(line, "auto"), 300).mean();

    assertThat(Fixtures.profit(line, Fixtures.solve(line, "auto-nightly"), 300).mean() / live)
        .isBetween(0.97, 1.003);
  }

  @Test
  void fixedPricesEarnTheSameAsNightlyControls() {
    CompiledScenario line = Fixtures.indexed("bus-line");

    assertThat(Fixtures.outcomes(line, Fixtures.solve(line, "fixed-price-nightly"), 5))
        .isEqualTo(Fixtures.outcomes(line, Fixtures.solve(line, "fixed-price"), 5));
  }

  @Property(tries = 25, seed = "5")
  void everyPolicyGivesNestedLimitsAtAllowedPrices(@ForAll long seed) {
    CompiledScenario scenario = CompiledScenario.of(RandomScenarios.draw(seed));
    List<Policy> policies =
        Catalogue.policies().stream()
            .filter(policy -> policy.obstacle(scenario).isEmpty())
            .toList();
    Plan plan = Fixtures.solve(scenario, policies.get(Math.floorMod(seed, policies.size())).id());

    Controls controls =
        Controls.of(scenario, plan, new Inventory(scenario), scenario.horizon().length() / 2);

    for (int product = 0; product < scenario.supply().productCount(); product++) {
      Pricing allowed = scenario.supply().product(product).pricing();
      assertThat(controls.byProduct().get(product))
          .isSortedAccordingTo(Comparator.comparingDouble(Controls.Fare::price))
          .isSortedAccordingTo(Comparator.comparingInt(fare -> -fare.seatsProtected()))
          .allMatch(
              fare -> fare.seatsAuthorised() > 0 && allowed.atLeast(fare.price()) == fare.price());
    }
  }
}
