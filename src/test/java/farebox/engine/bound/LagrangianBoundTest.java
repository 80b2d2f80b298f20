package farebox.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.solver.assortment.RandomNetworks;
import org.junit.jupiter.api.Test;

class LagrangianBoundTest {

  @Test
  void liesBetweenTheOptimumAndTheLinearProgram() {
    for (long seed = 0; seed < 16; seed++) {
      double pairs = seed % 2 * 0.5;
      CompiledScenario scenario = RandomNetworks.tiny(seed).groupShares(1 - pairs, pairs).indexed();
      assertThat(value(scenario, "lagrangian"))
          .isBetween(value(scenario, "exact-dp") - 1e-9, value(scenario, "cdlp") + 1e-6);
    }
  }

  @Test
  void isTighterThanTheDecomposition() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    assertThat(value(scenario, "lagrangian"))
        .isBetween(value(scenario, "exact-dp"), 0.99 * value(scenario, "dpd"));
  }

  @Test
  void onOneLegItIsExact() {
    CompiledScenario scenario = Fixtures.indexed("organizer-example");
    assertThat(value(scenario, "lagrangian")).isCloseTo(value(scenario, "exact-dp"), within(1e-9));
  }

  @Test
  void refusesAMarketWhoseOffersCannotBeListed() {
    assertThat(new LagrangianBound().obstacle(RandomNetworks.parallel(1, 40, 2).indexed()))
        .hasValueSatisfying(reason -> assertThat(reason).contains("lists every offer"));
  }

  private static double value(CompiledScenario scenario, String bound) {
    return Fixtures.bound(scenario, bound).value();
  }
}
