package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.bound.Bound;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.PlanReport;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Objects;

/** Short ways to solve and run a sketch. */
final class Trials {

  private Trials() {}

  static PlanReport plan(CompiledScenario scenario, String policy) {
    return SolvedPolicy.solve(scenario, PolicyChoice.of(policy), Workers.SERIAL, Progress.NONE)
        .report();
  }

  static double price(PlanReport plan, int product) {
    return Objects.requireNonNull(plan.prices().get(product).price());
  }

  static Bound.Value bound(CompiledScenario scenario, String id) {
    return Catalogue.bound(id).orElseThrow().compute(Problem.fromStart(scenario));
  }

  static PolicyResult run(CompiledScenario scenario, String policy, int replications) {
    return run(scenario, policy, replications, Conditions.AS_FORECAST);
  }

  static PolicyResult run(
      CompiledScenario scenario, String policy, int replications, Conditions conditions) {
    var request = new RunRequest(List.of(PolicyChoice.of(policy)), replications, 1, conditions);
    return new Runner(scenario, request, List.of())
        .run(Workers.SERIAL, Progress.NONE)
        .results()
        .get(0);
  }

  static void assertMean(Estimate estimate, double expected) {
    assertThat(estimate.mean()).isCloseTo(expected, within(4 * estimate.standardError() + 1e-9));
  }
}
