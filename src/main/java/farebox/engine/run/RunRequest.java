package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.simulation.Conditions;
import java.util.List;

/** What to compare on a scenario. With the scenario, it settles every figure of the result. */
public record RunRequest(
    List<PolicyChoice> policies, int replications, long seed, Conditions conditions) {

  public static final int DEFAULT_REPLICATIONS = 1000;
  public static final long DEFAULT_SEED = 1;

  public RunRequest {
    policies = List.copyOf(policies);
  }

  /** These policies with their default settings, under the forecast's own demand. */
  public static RunRequest of(List<String> policies, int replications, long seed) {
    return new RunRequest(
        policies.stream().map(PolicyChoice::of).toList(),
        replications,
        seed,
        Conditions.AS_FORECAST);
  }

  public RunRequest withReplications(int count) {
    return new RunRequest(policies, count, seed, conditions);
  }

  /** Everything that keeps this request from running on a scenario. Quick. */
  public List<Fault> faults(CompiledScenario scenario) {
    return new RunRequestCheck(scenario).faults(this);
  }
}
