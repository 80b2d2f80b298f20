package farebox.engine.policy.network;

import static farebox.engine.policy.network.NetworkPricingTest.oneLeg;
import static farebox.engine.policy.network.NetworkPricingTest.set;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Pricing;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import org.junit.jupiter.api.Test;

class LegPolicyTest {

  private static SalesDesk desk(CompiledScenario scenario, String policy) {
    return new SalesDesk(
        scenario, Fixtures.solve(scenario, policy, set("priceStep", 10)), new Inventory(scenario));
  }

  /** Half of 100 customers would pay 20. At a fare of half that, Littlewood keeps their mean. */
  @Test
  void theCheapClassClosesAtLittlewoodsLevelAndOpensAgainOnAReturn() {
    SalesDesk desk = desk(oneLeg(60, new Pricing.Range(10, 20), 100).indexed(), "leg-emsr-b");

    desk.sell(0, 9);
    assertThat(desk.price(0, 1)).isEqualTo(10);
    desk.sell(0, 2);
    assertThat(desk.price(0, 1)).isEqualTo(20);
    desk.takeBack(0, 2);
    assertThat(desk.price(0, 1)).isEqualTo(10);
  }

  @Test
  void onAnEmptyTrainOnlyTheDiscountKeepsThePriceAtWhatCustomersWouldPay() {
    CompiledScenario scenario = oneLeg(500, new Pricing.Range(10, 50), 100).indexed();

    assertThat(desk(scenario, "leg-emsr-b").price(0, 1)).isEqualTo(10);
    assertThat(desk(scenario, "discount-control").price(0, 1)).isEqualTo(20);
  }

  @Test
  void aDiscountNeedsAFlexibleFare() {
    CompiledScenario scenario = oneLeg(50, Pricing.Range.ANY, 100).indexed();

    assertThat(LegPolicy.DISCOUNT_CONTROL.obstacle(scenario)).isPresent();
    assertThat(desk(scenario, "leg-emsr-b").price(0, 1)).isBetween(10.0, 60.0);
  }
}
