package farebox.engine.live;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What selling from tables earns against each policy's own control, for the same customers. {@code
 * ./farebox benchmark tables} measures that closely, and on larger scenarios.
 */
class TableRevenueTest {
  private static final double MAX_LOSS = 0.01;

  @ParameterizedTest
  @CsvSource({
    "two-legs, auto, 150",
    "two-legs, dpd-exact, 150",
    "toy, emsr-b, 200",
    "parallel-flights, gos, 40",
    "mixed-high, auto, 1",
    "shinkansen-high, static-flexible, 1"
  })
  void tablesLoseUnderOnePercent(String name, String policy, int departures) {
    CompiledScenario scenario = Fixtures.indexed(name);

    double live = Fixtures.profit(scenario, Fixtures.solve(scenario, policy), departures).mean();
    double tables = Fixtures.profit(scenario, new TableSeller(scenario, policy), departures).mean();

    assertThat(tables).isGreaterThan((1 - MAX_LOSS) * live);
  }
}
