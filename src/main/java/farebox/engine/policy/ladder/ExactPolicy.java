package farebox.engine.policy.ladder;

import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.dp.ExactProgram;

/** Sells as the {@link ExactProgram} says. */
public final class ExactPolicy extends Policy {

  public ExactPolicy() {
    super(
        new Description(
            "exact-dp",
            "Exact dynamic program",
            Family.LADDERS,
            "Works out the best fares for every combination of seats left at every moment, which only a small network allows."),
        ExactProgram::obstacle,
        Requirement.NO_RULES_BETWEEN_PRODUCTS);
  }

  @Override
  public Plan solve(Problem problem) {
    return ValuedPlan.exact(problem);
  }
}
