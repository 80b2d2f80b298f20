package farebox.engine.policy;

import farebox.engine.method.Method;
import farebox.engine.method.Problem;

/** A way of deciding prices and coaches. */
public interface Policy extends Method {

  /** Solves a scenario that it applies to, from any state: a re-solve is no different. */
  Plan solve(Problem problem);

  /** Whether a new run starts with it ticked, where it applies. */
  default boolean suggested() {
    return false;
  }
}
