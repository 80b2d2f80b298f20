package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Method;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import java.util.stream.IntStream;

/** A ceiling on the profit that any policy can expect. */
public abstract class Bound extends Method {

  /**
   * A bound's figure for one scenario.
   *
   * @param valid false where the figure is no true upper bound for this scenario
   */
  public record Value(double value, boolean valid) {
    /**
     * The value of a program that follows chance at the mean level. A fluid bound is concave in the
     * level, and so holds when that is unsure; such a program is not known to be.
     */
    static Value atMeanLevel(double value, boolean valid, Problem problem) {
      return new Value(value, valid && problem.scenario().levelSpread() == 0);
    }
  }

  protected Bound(Description description, Requirement... requirements) {
    super(description, requirements);
  }

  /**
   * Works the bound out. Customers who cancel are left out but for their fees, since no policy can
   * do better than one in whose way they never stand. Those left behind count as if they travelled.
   */
  public final Value compute(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    Value found = solve(problem.on(scenario.netOfCancellations()));
    boolean holds =
        (scenario.cancelledShare() == 0 || holdsWithCancellations(problem))
            && !Denials.canSaveMoney(scenario);
    return new Value(found.value(), found.valid() && holds);
  }

  /** The bound of a scenario in which nobody cancels. */
  protected abstract Value solve(Problem problem);

  /** Tickets that are already sold may come back, and no bound counts on their seats. */
  protected boolean holdsWithCancellations(Problem problem) {
    return IntStream.range(0, problem.scenario().supply().resourceCount())
        .allMatch(resource -> problem.sales().seatsSold(resource) == 0);
  }

  /**
   * Whether a comparison should work it out unasked: it takes seconds at most, and may be the
   * tightest. Decided from the scenario's kind and size, never by the clock.
   */
  public abstract boolean suitsComparison(CompiledScenario scenario);
}
