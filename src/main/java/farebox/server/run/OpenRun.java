package farebox.server.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's runner, with those of its plans that this process has solved so far. */
public final class OpenRun {
  private final CompiledScenario scenario;
  private final RunRequest request;
  private final Runner runner;
  private final List<Slot> slots;

  OpenRun(CompiledScenario scenario, RunRequest request) {
    this.scenario = scenario;
    this.request = request;
    runner = new Runner(scenario, request);
    slots = runner.choices().stream().map(Slot::new).toList();
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  public RunRequest request() {
    return request;
  }

  Runner runner() {
    return runner;
  }

  /**
   * The policy at this place in {@link Runner#choices}, solved on the caller's thread if need be.
   */
  public SolvedPolicy solved(int position) {
    return solved(position, Workers.SERIAL, Progress.NONE);
  }

  SolvedPolicy solved(int position, Workers workers, Progress progress) {
    return slots.get(position).solved(workers, progress);
  }

  /** Whoever needs a plan that is being solved waits for it, and those who need another do not. */
  private final class Slot {
    private final PolicyChoice choice;
    private @Nullable SolvedPolicy solved;

    Slot(PolicyChoice choice) {
      this.choice = choice;
    }

    synchronized SolvedPolicy solved(Workers workers, Progress progress) {
      if (solved == null) {
        solved = SolvedPolicy.solve(scenario, choice, workers, progress);
      }
      return solved;
    }
  }
}
