package farebox.engine.policy.baseline;

import static farebox.engine.Sketch.fares;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Cabin;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorBaselinesTest {

  private static final Settings STEPS =
      Settings.DEFAULTS
          .with("loads", new SettingValue.Text("0.3, 0.6"))
          .with("days", new SettingValue.Text("2"));

  private static Product product(
      String id, Pricing pricing, @Nullable Double current, String... legs) {
    return new Product(id, Cabin.STANDARD, new Route.Reserved(List.of(legs)), pricing, current);
  }

  private static CompiledScenario bus(PriceRules rules, Product... products) {
    Sketch sketch = new Sketch().bus("B", 10, 10).rules(rules);
    for (Product product : products) {
      sketch.product(product).segment(Sketch.logit(0.1, Sketch.option(product.id(), 2)), 10);
    }
    return sketch.indexed();
  }

  private static SalesDesk desk(Policy policy, CompiledScenario scenario, Settings settings) {
    return new SalesDesk(
        scenario,
        policy.solve(Problem.fromStart(scenario).with(settings)),
        new Inventory(scenario));
  }

  @Test
  void currentPricesHoldAndEarnWhatTheClosedFormSays() {
    CompiledScenario scenario = bus(PriceRules.NONE, product("A", Pricing.Range.ANY, 20.0, "B1"));
    SalesDesk desk = desk(new CurrentPricesPolicy(), scenario, Settings.DEFAULTS);
    desk.sell(0, 9);
    desk.advanceTo(0.1);

    assertThat(desk.price(0, 1)).isEqualTo(20);
    // At 20 the option weighs as much as leaving, so five of the ten customers buy.
    assertThat(new CurrentPricesPolicy().solve(Problem.fromStart(scenario)).report().objective())
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void currentPricesKeepToTheFaresAndTheRules() {
    CompiledScenario scenario =
        bus(
            new PriceRules(true, List.of(), false),
            product("short", fares(10, 20, 30), 19.0, "B1"),
            product("long", fares(15, 25), 15.0, "B1", "B2"));
    SalesDesk desk = desk(new CurrentPricesPolicy(), scenario, Settings.DEFAULTS);

    assertThat(List.of(desk.price(0, 1), desk.price(1, 1))).containsExactly(20.0, 25.0);
  }

  @Test
  void eachNamesTheProductThatHasNoPriceToStartFrom() {
    CompiledScenario scenario =
        bus(
            PriceRules.NONE,
            product("A", fares(10, 20), 10.0, "B1"),
            product("Z", Pricing.Range.ANY, null, "B2"));

    assertThat(new CurrentPricesPolicy().obstacle(scenario).orElseThrow()).contains("\"Z\"");
    assertThat(new LoadStepsPolicy().obstacle(scenario).orElseThrow()).contains("\"Z\"");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 10, 50",
    "2, 2.1, 10, 50",
    "3, 10, 20, 60",
    "0, 2, 20, 60",
    "3, 1, 20, 60",
    "6, 10, 30, 72"
  })
  void aProductStandsOnTheHigherOfItsStepsByLoadAndByDays(
      int sold, double daysLeft, double listed, double ranged) {
    CompiledScenario scenario =
        bus(
            PriceRules.NONE,
            product("listed", fares(10, 20, 30, 40), null, "B1"),
            product("ranged", Pricing.Range.ANY, 50.0, "B1", "B2"));
    SalesDesk desk = desk(new LoadStepsPolicy(), scenario, STEPS);
    desk.sell(0, sold);
    desk.advanceTo(daysLeft);

    assertThat(List.of(desk.price(0, 1), desk.price(1, 1))).containsExactly(listed, ranged);
  }

  @Test
  void aStepRaisesTheLongerJourneyThatWouldBeCheaper() {
    CompiledScenario scenario =
        bus(
            new PriceRules(true, List.of(), false),
            product("short", fares(10, 30), null, "B1"),
            product("long", fares(12, 14, 35), null, "B1", "B2"));
    SalesDesk desk = desk(new LoadStepsPolicy(), scenario, STEPS);
    assertThat(desk.price(1, 1)).isEqualTo(12);

    desk.sell(0, 3);

    assertThat(desk.price(1, 1)).isEqualTo(35);
  }
}
