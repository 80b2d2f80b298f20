package farebox.engine.solver.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Estimate;
import farebox.engine.solver.assortment.RandomNetworks;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecompositionTest {

  @Test
  void theBoundLiesBetweenTheOptimumAndTheLinearProgram() {
    for (long seed = 0; seed < 15; seed++) {
      CompiledScenario scenario = RandomNetworks.tiny(seed).indexed();
      assertThat(Fixtures.bound(scenario, "dpd").value())
          .isBetween(
              BruteForce.optimum(scenario) - 1e-9, Fixtures.bound(scenario, "cdlp").value() + 1e-9);
    }
  }

  @Test
  void theBoundHoldsForParties() {
    for (long seed = 0; seed < 15; seed++) {
      CompiledScenario scenario = RandomNetworks.tiny(seed).groupShares(0.3, 0.5, 0.2).indexed();
      assertThat(Fixtures.bound(scenario, "dpd").value())
          .isGreaterThan(Fixtures.bound(scenario, "exact-dp").value() - 1e-9);
    }
  }

  @Test
  void matchesAnIndependentImplementation() {
    assertThat(Fixtures.bound(Fixtures.indexed("bus-line"), "dpd").value())
        .isCloseTo(825.373, withinPercentage(0.02));
    assertThat(Fixtures.bound(Fixtures.indexed("small-a0.4-v3"), "dpd").value())
        .isCloseTo(139_649.92, withinPercentage(0.001));
  }

  @Test
  void onOneLegItIsExact() {
    CompiledScenario scenario = Fixtures.indexed("organizer-example");
    assertThat(Fixtures.bound(scenario, "dpd").value())
        .isCloseTo(BruteForce.optimum(scenario), within(1e-9));
  }

  @Test
  void theSmallTableEarnsAlmostAsMuchInAFiftiethOfTheMemory() {
    CompiledScenario scenario = Fixtures.indexed("bus-line");
    var exact = (ValuedPlan) Fixtures.solve(scenario, "dpd-exact");
    var small = (ValuedPlan) Fixtures.solve(scenario, "dpd-approx");
    Estimate loss =
        Estimate.pairedProfit(
            Fixtures.outcomes(scenario, exact, 400), Fixtures.outcomes(scenario, small, 400));
    assertThat(loss.mean()).isLessThan(0.01 * 800);
    assertThat(50 * small.valuation().storedValues()).isLessThan(exact.valuation().storedValues());
  }

  @Test
  void seatsGetDearerAsTheyGetFewer() {
    PlanReport report = Fixtures.solve(Fixtures.indexed("two-legs"), "dpd-exact").report();
    assertThat(report.seatValues())
        .hasSize(10)
        .allSatisfy(
            curve -> assertThat(curve.values()).isSortedAccordingTo(Comparator.reverseOrder()));
    assertThat(report.seatValues().get(0).values()).endsWith(report.bidPrices().get(0).value());
  }

  @Test
  void aRaisedPriceStaysWherePricesMayNotFall() {
    CompiledScenario scenario = Fixtures.indexed("experiment-3-rising");
    for (String policy : List.of("dpd-exact", "dpd-approx", "exact-dp")) {
      Plan plan = Fixtures.solve(scenario, policy);
      var desk = new SalesDesk(scenario, plan, new Inventory(scenario));
      desk.sell(0, 170);
      desk.request();
      double raised = desk.price(0, 1);
      desk.advanceTo(0.001);
      desk.request();
      assertThat(desk.price(0, 1)).isEqualTo(raised).isEqualTo(350);
    }
  }
}
