package farebox.engine.run;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static farebox.engine.run.Trials.assertMean;
import static farebox.engine.run.Trials.bound;
import static farebox.engine.run.Trials.plan;
import static farebox.engine.run.Trials.price;
import static farebox.engine.run.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Pricing;
import farebox.engine.policy.PlanReport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices follow what the operator keeps of a ticket, after discounts and costs. */
class MarginsTest {

  private static Sketch oneMarket(double cost, double discount) {
    return new Sketch()
        .bus("A", 1000)
        .product("A", Pricing.Range.ANY, "A1")
        .costing(cost)
        .segment(logit(0.1, option("A", 2)), 100)
        .discounted(discount);
  }

  /** The price is 10 + 10 × (1 + W(1)), and earns 10 × W(1) a customer. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "fixed-price", "network-pricing", "network-pricing-approximate"})
  void aCostIsPassedOnInPart(String policy) {
    PlanReport plan = plan(oneMarket(10, 0).indexed(), policy);

    assertThat(price(plan, 0)).isCloseTo(25.67, within(0.02));
    assertThat(plan.objective()).isCloseTo(567.14, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"segment-prices", "linked-prices", "price-intervals"})
  void boundsCountTheCost(String id) {
    assertThat(bound(oneMarket(10, 0).indexed(), id).value()).isCloseTo(567.14, within(0.5));
  }

  @Test
  void profitIsTheRevenueLessTheCostOfThePassengers() {
    PolicyResult result = run(oneMarket(10, 0).indexed(), "fixed-price", 500);

    assertMean(result.profit(), 567.14);
    assertThat(result.revenue().mean() - result.profit().mean())
        .isCloseTo(10 * result.tickets(), within(1e-6));
    assertThat(Figure.shownFor(List.of(result)))
        .extracting(Figure::title)
        .contains("Revenue", "Passenger cost")
        .doesNotContain("Left behind");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fixed-price", "network-pricing"})
  void aDiscountOfHalfDoublesThePriceForTheSameRevenue(String policy) {
    PlanReport plan = plan(oneMarket(0, 0.5).indexed(), policy);

    assertThat(price(plan, 0)).isCloseTo(40, within(0.05));
    assertThat(plan.objective()).isCloseTo(1000, within(0.1));
  }

  @Test
  void discountedCustomersAreCountedAtWhatTheyPay() {
    PolicyResult result = run(oneMarket(0, 0.5).indexed(), "fixed-price", 500);

    assertMean(result.revenue(), 1000);
    assertThat(result.journeys().get(0).meanPrice()).isCloseTo(20, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed-price", "network-pricing"})
  void twoPricesForCardHoldersAndOthersMatchAGridSearch(String policy) {
    CompiledScenario scenario =
        new Sketch()
            .bus("A", 1000)
            .bus("B", 1000)
            .product("A", Pricing.Range.ANY, "A1")
            .costing(4)
            .product("B", Pricing.Range.ANY, "B1")
            .costing(9)
            .segment(logit(0.1, option("A", 2), option("B", 3)), 60)
            .segment(logit(0.08, option("A", 2), option("B", 1)), 40)
            .discounted(0.4)
            .indexed();
    double best = 0;
    for (double a = 15; a < 60; a += 0.1) {
      for (double b = 15; b < 60; b += 0.1) {
        best =
            Math.max(
                best, 60 * earned(2, 3, 0.1, a, b) + 40 * earned(2, 1, 0.08, 0.6 * a, 0.6 * b));
      }
    }

    assertThat(plan(scenario, policy).objective()).isCloseTo(best, withinPercentage(0.01));
    assertThat(bound(scenario, "price-intervals").value()).isGreaterThanOrEqualTo(best);
  }

  private static double earned(
      double utilityA, double utilityB, double sensitivity, double paidA, double paidB) {
    double a = Math.exp(utilityA - sensitivity * paidA);
    double b = Math.exp(utilityB - sensitivity * paidB);
    return (a * (paidA - 4) + b * (paidB - 9)) / (1 + a + b);
  }

  /**
   * At 10, 20 and 40, the two segments leave 20 × 4 − 10 × 1, 10 × 14 + 10 × 4 and 2 × 34 + 5 × 14.
   */
  @Test
  void aLadderIsValuedByItsMarginsAndAMarkupRuleSaysThatItIsNot() {
    double[] prices = {10, 20, 40};
    CompiledScenario scenario =
        new Sketch()
            .bus("A", 100)
            .product("A", fares(prices), "A1")
            .costing(6)
            .segment(willingness("A", prices, new double[] {1, 0.5, 0.1}), 20)
            .segment(willingness("A", prices, new double[] {1, 0.5, 0.1}), 10)
            .discounted(0.5)
            .indexed();

    assertThat(List.of("ddlp", "affine", "dpd", "exact-dp"))
        .allSatisfy(id -> assertThat(bound(scenario, id).value()).isCloseTo(180, within(0.01)));
    assertThat(price(plan(scenario, "bp-ddlp"), 0)).isEqualTo(20);
    assertThat(plan(scenario, "bp-ddlp").warnings()).isEmpty();
    assertThat(plan(scenario, "look-ahead").warnings())
        .singleElement()
        .asString()
        .contains("as posted");
  }
}
