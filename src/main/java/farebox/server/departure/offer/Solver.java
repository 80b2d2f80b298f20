package farebox.server.departure.offer;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.SolveInput;
import farebox.engine.run.PolicyChoice;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Solves a departure's policy from an input: for its job, and for a process that lacks the plan.
 */
@ApplicationScoped
public class Solver {

  public LiveDesk solve(
      CompiledScenario scenario, PolicyChoice policy, SolveInput input, Progress progress) {
    try (var workers = Workers.allCores()) {
      return LiveDesk.solve(scenario, policy, input, workers, progress);
    }
  }
}
