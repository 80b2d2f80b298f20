package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.solver.dp.ExactProgram;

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
  public Value compute(Problem problem) {
    var program = new ExactProgram(problem);
    return Value.atMeanLevel(program.solve().value(), program.givesBound(), problem);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return scenario.levelSpread() == 0
        && ExactProgram.takesAtMost(QUICK_SECONDS, Problem.fromStart(scenario));
  }
}
