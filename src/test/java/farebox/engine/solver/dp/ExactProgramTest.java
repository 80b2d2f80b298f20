package farebox.engine.solver.dp;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.bound.ExactBound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.PriceRules;
import farebox.engine.policy.Plan;
import farebox.engine.policy.ladder.ExactPolicy;
import farebox.engine.simulation.Estimate;
import farebox.engine.solver.assortment.RandomNetworks;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactProgramTest {

  private static final PriceRules RISING = new PriceRules(false, List.of(), true);

  @Test
  void equalsBruteForceWithAndWithoutMarkdowns() {
    for (long seed = 0; seed < 12; seed++) {
      for (PriceRules rules : List.of(PriceRules.NONE, RISING)) {
        CompiledScenario scenario = RandomNetworks.tiny(seed).rules(rules).indexed();
        assertThat(Fixtures.bound(scenario, "exact-dp").value())
            .isCloseTo(BruteForce.optimum(scenario), within(1e-9));
      }
    }
  }

  /** One seat at one fare sells unless no buyer comes, which has the chance exp(−2 × 0.5). */
  @Test
  void comesCloseToTheClosedFormOfPoissonArrivalsFromAbove() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 1)
            .product("P", fares(10), "L1")
            .segment(willingness("P", new double[] {10}, new double[] {0.5}), 2)
            .indexed();
    double exact = 10 * (1 - Math.exp(-1));
    assertThat(Fixtures.bound(scenario, "exact-dp").value()).isBetween(exact, 1.002 * exact);
  }

  @Test
  void theSimulatedMeanAgreesWithTheComputedValue() {
    List<CompiledScenario> scenarios =
        List.of(
            Fixtures.indexed("two-legs"),
            Fixtures.indexed("leg-limits-example"),
            RandomNetworks.tiny(5).indexed(),
            RandomNetworks.tiny(5).rules(RISING).indexed(),
            RandomNetworks.tiny(7).rules(RISING).groupShares(0.5, 0.5).indexed());
    for (CompiledScenario scenario : scenarios) {
      Plan plan = Fixtures.solve(scenario, "exact-dp");
      Estimate profit = Fixtures.profit(scenario, plan, 6000);
      assertThat(profit.mean())
          .isCloseTo(plan.report().objective(), within(4 * profit.standardError()));
    }
  }

  /** Only pairs come, so the third seat is worth nothing and two sell unless no pair buys. */
  @Test
  void plansForTheParties() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 3)
            .groupShares(0, 1)
            .product("P", fares(10), "L1")
            .segment(logit(0, option("P", 0)), 4)
            .indexed();
    assertThat(Fixtures.bound(scenario, "exact-dp").value())
        .isCloseTo(20 * (1 - Math.exp(-1)), withinPercentage(0.2));
  }

  @Test
  void markupsAreNoBoundForPartiesThatAreQuotedSeatBySeat() {
    Sketch parties = RandomNetworks.tiny(1).groupShares(0.5, 0.5);
    assertThat(Fixtures.bound(parties.indexed(), "exact-dp").valid()).isTrue();
    assertThat(Fixtures.bound(parties.rules(RISING).indexed(), "exact-dp").valid()).isFalse();
  }

  @Test
  void refusesALargeNetworkWithItsSize() {
    assertThat(new ExactPolicy().obstacle(Fixtures.indexed("hub-a0.8-v1")))
        .hasValueSatisfying(reason -> assertThat(reason).contains("more than 10^17"));
    assertThat(new ExactBound().obstacle(Fixtures.indexed("bus-line")))
        .hasValueSatisfying(reason -> assertThat(reason).contains("229,345,007"));
  }

  @Test
  void solvesUnconnectedLegsApartAndIgnoresSeatsThatCannotSell() {
    var sketch = new Sketch();
    for (int bus = 0; bus < 10; bus++) {
      sketch
          .bus(bus + "-", 1_000_000)
          .product("P" + bus, fares(10), bus + "-1")
          .segment(logit(0, option("P" + bus, 0)), 4);
    }
    assertThat(Fixtures.bound(sketch.indexed(), "exact-dp").value()).isCloseTo(200, within(1e-6));
  }

  @Test
  void givesTheSameValueOnAnyNumberOfThreads() {
    Problem problem = Problem.fromStart(Fixtures.indexed("example-1"));
    try (var workers = new Workers(3)) {
      assertThat(new ExactBound().compute(problem.using(workers, Progress.NONE)))
          .isEqualTo(new ExactBound().compute(problem));
    }
  }
}
