package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.solver.ladder.Ladders;
import farebox.format.document.Value;
import java.util.stream.IntStream;

/**
 * The static program's value. It charges early and late customers alike, so where their willingness
 * to pay differs a policy can beat it (Barz et al.).
 */
public final class StaticBound extends Bound {

  public StaticBound() {
    super(
        new Description(
            "dlp",
            "Static linear program",
            Family.LADDERS,
            "The revenue if exactly the expected customers came, all at once. It is no ceiling where willingness to pay changes over time."),
        Ladders::obstacle);
  }

  @Override
  protected Value solve(Problem problem) {
    var ladders = new Ladders(problem.scenario());
    boolean steady =
        IntStream.range(0, problem.scenario().supply().productCount())
            .allMatch(
                product -> ladders.of(product).hasSteadyWillingness(problem.sales().daysLeft()));
    return new Value(
        ladders.solveStatic(problem.sales()).objective(),
        steady
            && problem.scenario().source().forecast().segments().stream()
                .allMatch(segment -> segment.discount() == 0));
  }

  /** Where it is valid it equals the dynamic program's. */
  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return false;
  }
}
