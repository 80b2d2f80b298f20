package farebox.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.RandomScenarios;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cancellations;
import farebox.engine.policy.Plan;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.work.Workers;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A control's promise of steady prices, or its weights, make it faster and change no figure. */
class SteadyPricesTest {

  private static final Cancellations RETURNS = new Cancellations(0.2, 1);

  @ParameterizedTest
  @ValueSource(strings = {"fixed-price", "static-fixed", "static-flexible", "resolve-flexible"})
  void askingForEveryPriceGivesTheSameOutcomes(String policy) {
    assertSameOutcomes(policy, 1.3);
  }

  /** A control's weights are used only where the demand is that of its forecast. */
  @ParameterizedTest
  @CsvSource({"dynamic-fixed, 1", "dynamic-flexible, 1", "dynamic-flexible, 1.3"})
  void weighingEveryPriceGivesTheSameOutcomes(String policy, double demandFactor) {
    assertSameOutcomes(policy, demandFactor);
  }

  private static void assertSameOutcomes(String policy, double demandFactor) {
    var conditions = new Conditions(demandFactor, 0, 0, false, RETURNS, null);
    assertSameOutcomes(Fixtures.indexed("shinkansen-high"), policy, conditions);
    LongStream.range(0, 30)
        .mapToObj(seed -> CompiledScenario.of(RandomScenarios.draw(seed)))
        .filter(
            scenario ->
                Catalogue.policies().stream()
                    .anyMatch(one -> one.id().equals(policy) && one.obstacle(scenario).isEmpty()))
        .forEach(scenario -> assertSameOutcomes(scenario, policy, conditions));
  }

  private static void assertSameOutcomes(
      CompiledScenario scenario, String policy, Conditions conditions) {
    Plan plan = Fixtures.solve(scenario, policy);
    ControlSource pricesOnly = sales -> new ForwardingControl(plan.open(sales)) {};
    var simulator = new Simulator(scenario, conditions, 1);

    assertThat(simulator.outcomes(plan, 3, Workers.SERIAL))
        .usingRecursiveComparison()
        .isEqualTo(simulator.outcomes(pricesOnly, 3, Workers.SERIAL));
  }
}
