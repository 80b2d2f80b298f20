package farebox.engine.run;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static farebox.engine.run.Trials.assertMean;
import static farebox.engine.run.Trials.plan;
import static farebox.engine.run.Trials.price;
import static farebox.engine.run.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.policy.PlanReport;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.simulation.Conditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Through customers would pay 40 where those of either leg would pay 10, unless they can split. */
class SplitTicketsTest {

  private static Sketch line(Pricing pricing, boolean rule) {
    return new Sketch()
        .bus("A", 1000, 1000)
        .product("first", pricing, "A1")
        .product("second", pricing, "A2")
        .product("through", pricing, "A1", "A2")
        .rules(PriceRules.NONE.withNoSplitSaving(rule));
  }

  private static CompiledScenario choosing(boolean rule) {
    return line(Pricing.Range.ANY, rule)
        .segment(logit(0.2, option("first", 2)), 30)
        .segment(logit(0.2, option("second", 2)), 60)
        .segment(logit(0.05, option("through", 2)), 50)
        .indexed();
  }

  private static Conditions splitting(double share) {
    return new Conditions(1, 0, 0, false, null, null, null, share);
  }

  private static double earned(double sensitivity, double price) {
    return price / (1 + Math.exp(sensitivity * price - 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fixed-price", "network-pricing"})
  void pricesUnderTheRuleMatchAGridSearch(String policy) {
    double best = 0;
    for (double first = 5; first < 30; first += 0.05) {
      for (double second = 5; second < 30; second += 0.05) {
        best =
            Math.max(
                best,
                30 * earned(0.2, first)
                    + 60 * earned(0.2, second)
                    + 50 * earned(0.05, Math.min(40, first + second)));
      }
    }

    PlanReport plan = plan(choosing(true), policy);

    assertThat(price(plan, 2)).isLessThanOrEqualTo(price(plan, 0) + price(plan, 1) + 1e-9);
    assertThat(plan.objective()).isCloseTo(best, withinPercentage(0.05));
  }

  @Test
  void thoseWhoSplitChooseByWhatTheTwoTicketsCost() {
    PolicyResult result = run(choosing(false), "fixed-price", 500, splitting(0.4));

    assertMean(
        result.revenue(), 90 * earned(0.2, 10) + 30 * earned(0.05, 40) + 20 * earned(0.05, 20));
    assertThat(result.splitJourneys()).isCloseTo(20 * earned(0.05, 20) / 20, within(0.7));
    assertThat(result.customers().firstChoice())
        .isCloseTo(90 * 0.5 + 30 * 0.5 + 20 * earned(0.05, 20) / 20, within(1.0));
  }

  @Test
  void theRuleCostsMoneyUntilEnoughCustomersSplit() {
    PolicyResult ruled = run(choosing(true), "fixed-price", 300, splitting(1));

    assertThat(ruled.splitJourneys()).isZero();
    assertThat(ruled.profit().mean())
        .isLessThan(run(choosing(false), "fixed-price", 300).profit().mean())
        .isGreaterThan(run(choosing(false), "fixed-price", 300, splitting(1)).profit().mean());
  }

  @Test
  void aPartyWithAWillingnessToPaySplitsToo() {
    CompiledScenario scenario =
        line(fares(10, 40), false)
            .groupShares(0.5, 0.5)
            .segment(willingness("first", new double[] {10}, new double[] {1}), 5)
            .segment(willingness("second", new double[] {10}, new double[] {1}), 5)
            .segment(willingness("through", new double[] {40}, new double[] {1}), 20)
            .indexed();

    PolicyResult result = run(scenario, "fixed-price", 300, splitting(1));

    assertMean(result.revenue(), 10 * 10 + 20 * 20);
    assertThat(result.journeys().get(2).tickets()).isZero();
  }

  @Test
  void eitherPartMayMakeUpTheThroughPrice() {
    Scenario scenario =
        new Sketch()
            .bus("A", 9, 9)
            .product("first", fares(10, 20), "A1")
            .product("second", fares(10, 20), "A2")
            .product("through", fares(30), "A1", "A2")
            .rules(PriceRules.NONE.withNoSplitSaving(true))
            .segment(logit(0.1, option("through", 1)), 5)
            .scenario();
    double[] prices = {10, 20, 30};

    PriceLimits.inCoins(CompiledScenario.of(scenario)).round(prices);

    assertThat(prices).containsExactly(10, 20, 30);
  }

  @Test
  void aThroughFareAboveAllItsPartsIsAFault() {
    Sketch sketch =
        new Sketch()
            .bus("A", 9, 9)
            .product("first", fares(10), "A1")
            .product("second", fares(10, 15), "A2")
            .product("through", fares(30), "A1", "A2")
            .rules(PriceRules.NONE.withNoSplitSaving(true))
            .segment(logit(0.1, option("through", 1)), 5);

    assertThatThrownBy(sketch::scenario)
        .hasMessageContainingAll("network.products[2].fares", "together cost at most 25");
  }
}
