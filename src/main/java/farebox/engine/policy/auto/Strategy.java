package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;

/** One of the methods that {@link AutoPolicy} chooses from. */
public interface Strategy {

  /** Whether it is the one for this problem, if no earlier strategy was. From structure alone. */
  boolean suits(Problem problem);

  /** One sentence for an analyst: which method this is, and why it suits. */
  String reason(CompiledScenario scenario);

  Plan solve(Problem problem);
}
