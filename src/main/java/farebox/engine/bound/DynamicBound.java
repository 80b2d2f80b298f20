package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.solver.ladder.Ladders;
import java.util.stream.IntStream;

/**
 * The dynamic program's value (Barz et al., Theorem 3). Any policy's expected sales are a solution
 * of it. That holds for parties too: they buy only if they would pay for their dearest seat, and
 * pay no more than that for any.
 */
public final class DynamicBound extends Bound {

  /** Fares times periods that take a few seconds. */
  private static final long MAX_QUICK_COLUMNS = 500_000;

  public DynamicBound() {
    super(
        new Description(
            "ddlp",
            "Dynamic linear program",
            Family.LADDERS,
            "The revenue if exactly the expected customers came in each period."),
        Ladders::obstacle);
  }

  @Override
  protected Value solve(Problem problem) {
    return new Value(
        new Ladders(problem.scenario()).solveDynamic(problem.sales()).objective(), true);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    int periods = scenario.horizon().periodCount();
    long columns =
        IntStream.range(0, scenario.supply().productCount())
            .mapToLong(product -> Ladder.faresOf(scenario, product).length)
            .map(fares -> fares == 1 ? 1 : fares * periods)
            .sum();
    return columns <= MAX_QUICK_COLUMNS;
  }
}
