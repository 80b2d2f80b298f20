package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.solver.dp.ExactProgram;
import farebox.format.document.Value;

/** The value of the {@link ExactProgram}. */
public final class ExactBound extends Bound {

  private static final double QUICK_SECONDS = 3;

  public ExactBound() {
    super(
        new Description(
            "exact-dp",
            "Exact optimum",
            Family.LADDERS,
            "The most that any policy can expect on a small network; with parties, if each size could be given its own prices."),
        ExactProgram::obstacle);
  }

  @Override
  protected Value solve(Problem problem) {
    var program = new ExactProgram(problem);
    return Value.atMeanLevel(program.solve().value(), program.givesBound(), problem);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return scenario.levelSpread() == 0
        && ExactProgram.takesAtMost(QUICK_SECONDS, Problem.fromStart(scenario));
  }

  /** A full leg that frees a seat opens again, which the program of markups does not allow for. */
  @Override
  protected boolean holdsWithCancellations(Problem problem) {
    return super.holdsWithCancellations(problem)
        && !problem.scenario().priceRules().neverDecrease();
  }
}
