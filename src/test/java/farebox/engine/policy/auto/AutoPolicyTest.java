package farebox.engine.policy.auto;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.method.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoPolicyTest {

  @ParameterizedTest
  @CsvSource({
    "two-legs, ExactStrategy",
    "experiment-3-rising, ExactStrategy",
    "parallel-a0.4-v1, ExactStrategy",
    "bus-line, RefinedStrategy",
    "hub-a0.8-v1, RefinedStrategy",
    "corridor, NetworkStrategy",
    "shinkansen-low, RepricingStrategy"
  })
  void eachKindOfScenarioGetsItsMethod(String scenario, String strategy) {
    assertThat(
            AutoPolicy.strategyFor(Problem.fromStart(Fixtures.indexed(scenario)))
                .getClass()
                .getSimpleName())
        .isEqualTo(strategy);
  }
}
