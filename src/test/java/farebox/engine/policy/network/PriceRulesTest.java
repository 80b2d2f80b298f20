package farebox.engine.policy.network;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceRulesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network-pricing",
        "network-pricing-rounded",
        "network-pricing-approximate",
        "leg-emsr-b",
        "discount-control"
      })
  void everyPriceOnOfferKeepsEveryRuleWhateverIsSoldOrReturned(String policy) {
    for (int seed = 0; seed < 25; seed++) {
      CompiledScenario scenario = RuledLines.line(seed);
      Plan plan = Fixtures.solve(scenario, policy);

      RuledLines.assertKeepsRules(scenario, plan.report());
      sellAtRandom(scenario, plan, new Random(seed));
    }
  }

  private static void sellAtRandom(CompiledScenario scenario, Plan plan, Random random) {
    var desk = new SalesDesk(scenario, plan, new Inventory(scenario));
    var order = new PriceOrder(scenario.source().network());
    double[] charged = new double[scenario.supply().productCount()];
    for (double daysLeft = 30; daysLeft > 0; daysLeft -= 0.5) {
      desk.advanceTo(daysLeft);
      RuledLines.assertKeepsRules(scenario.supply(), order, product -> desk.price(product, 1));
      int product = random.nextInt(charged.length);
      double price = desk.price(product, 1);
      if (Double.isFinite(price)) {
        assertThat(price >= charged[product] || !scenario.priceRules().neverDecrease()).isTrue();
        charged[product] = price;
        desk.sell(product, 1);
      } else if (desk.sales().ticketsSold(product) > 0) {
        desk.takeBack(product, 1);
      }
    }
  }

  @Test
  void theSearchSettlesOnEveryNetwork() {
    for (int seed = 0; seed < 300; seed++) {
      PlanReport plan = Fixtures.solve(RuledLines.line(seed), "network-pricing").report();

      assertThat(plan.warnings()).as("seed %d", seed).noneMatch(text -> text.contains("so far"));
    }
  }
}
