package farebox.server.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.Entrant;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Study;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's study, with those of its plans that this process has solved so far. */
public final class OpenStudy {
  private final CompiledScenario scenario;
  private final RunRequest request;
  private final Study study;
  private final List<Slot> slots;

  OpenStudy(CompiledScenario scenario, RunRequest request) {
    this.scenario = scenario;
    this.request = request;
    study = new Study(scenario, request);
    slots = study.choices().stream().map(Slot::new).toList();
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  public RunRequest request() {
    return request;
  }

  Study study() {
    return study;
  }

  /**
   * The policy at this place in {@link Study#choices}, solved on the caller's thread if need be.
   */
  public Entrant entrant(int position) {
    return entrant(position, Workers.SERIAL, Progress.NONE);
  }

  Entrant entrant(int position, Workers workers, Progress progress) {
    return slots.get(position).solved(workers, progress);
  }

  /** Whoever needs a plan that is being solved waits for it, and those who need another do not. */
  private final class Slot {
    private final PolicyChoice choice;
    private @Nullable Entrant entrant;

    Slot(PolicyChoice choice) {
      this.choice = choice;
    }

    synchronized Entrant solved(Workers workers, Progress progress) {
      if (entrant == null) {
        entrant = Entrant.solve(scenario, choice, workers, progress);
      }
      return entrant;
    }
  }
}
