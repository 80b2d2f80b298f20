package farebox.engine.policy;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Method;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import java.util.List;

/** A way of deciding prices and coaches. */
public abstract class Policy extends Method {
  protected Policy(Description description, Requirement... requirements) {
    super(description, requirements);
  }

  /** Solves a scenario that it applies to, from any state: a re-solve is no different. */
  public abstract Plan solve(Problem problem);

  /**
   * What it plans without. Margins reach a policy through the solvers, so most have only the
   * others.
   */
  public List<Caveat> caveats(CompiledScenario scenario) {
    return List.of(Caveat.CANCELLATIONS, Caveat.OVERBOOKING, Caveat.NO_SHOWS);
  }

  /** A sentence for each of a scenario's fields that it plans without. */
  public final List<String> warnings(CompiledScenario scenario) {
    return caveats(scenario).stream()
        .filter(caveat -> caveat.mattersIn(scenario))
        .map(Caveat::sentence)
        .toList();
  }
}
