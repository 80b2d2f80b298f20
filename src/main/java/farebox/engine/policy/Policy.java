package farebox.engine.policy;

import farebox.engine.method.Description;
import farebox.engine.method.Method;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;

/** A way of deciding prices and coaches. */
public abstract class Policy extends Method {
  protected Policy(Description description, Requirement... requirements) {
    super(description, requirements);
  }

  /** Solves a scenario that it applies to, from any state: a re-solve is no different. */
  public abstract Plan solve(Problem problem);
}
