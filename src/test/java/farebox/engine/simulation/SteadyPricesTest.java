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
import org.junit.jupiter.params.provider.ValueSource;

/** A control's promise of steady prices makes the simulator faster, and changes no figure. */
class SteadyPricesTest {

  private static final Conditions WITH_RETURNS =
      new Conditions(1.3, 0, 0, false, new Cancellations(0.2, 1), null);

  @ParameterizedTest
  @ValueSource(strings = {"fixed-price", "static-fixed", "static-flexible", "resolve-flexible"})
  void askingForEveryPriceGivesTheSameOutcomes(String policy) {
    assertSameOutcomes(Fixtures.indexed("shinkansen-high"), policy);
    LongStream.range(0, 30)
        .mapToObj(seed -> CompiledScenario.of(RandomScenarios.draw(seed)))
        .filter(
            scenario ->
                Catalogue.policies().stream()
                    .anyMatch(one -> one.id().equals(policy) && one.obstacle(scenario).isEmpty()))
        .forEach(scenario -> assertSameOutcomes(scenario, policy));
  }

  private static void assertSameOutcomes(CompiledScenario scenario, String policy) {
    Plan plan = Fixtures.solve(scenario, policy);
    ControlSource withoutPromise = sales -> new ForwardingControl(plan.open(sales)) {};
    var simulator = new Simulator(scenario, WITH_RETURNS, 1);

    assertThat(simulator.outcomes(plan, 3, Workers.SERIAL))
        .usingRecursiveComparison()
        .isEqualTo(simulator.outcomes(withoutPromise, 3, Workers.SERIAL));
  }
}
