package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.lagrangian.Relaxation;
import farebox.engine.text.NumberText;
import java.util.Optional;

/**
 * The bound of the {@link Relaxation}. Like the decomposition's it holds for parties, because each
 * leg's seats get dearer as they get fewer.
 */
public final class LagrangianBound extends Bound {

  private static final double MAX_VALUES = 2e7;
  private static final double QUICK_NANOS = 2.5e9;

  public LagrangianBound() {
    super(
        new Description(
            "lagrangian",
            "Lagrangian bound",
            Family.LADDERS,
            "Lets each leg sell on its own for a share of every fare, and finds the shares at which the legs together earn least."),
        Requirement.FIXED_SEATS,
        Requirement.FARES,
        scenario -> tooLarge(new Relaxation(Problem.fromStart(scenario))));
  }

  private static Optional<String> tooLarge(Relaxation relaxation) {
    if (!relaxation.listsAllOffers()) {
      return Optional.of(
          "It lists every offer, and here too many products share their customers for that.");
    }
    return relaxation.size() <= MAX_VALUES
        ? Optional.empty()
        : Optional.of(
            "It would work out %s values many times over, and can hold %s."
                .formatted(NumberText.whole(relaxation.size()), NumberText.whole(MAX_VALUES)));
  }

  @Override
  protected Value solve(Problem problem) {
    return Value.atMeanLevel(new Relaxation(problem).bound(), true, problem);
  }

  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return scenario.levelSpread() == 0
        && !new ExactBound().suitsComparison(scenario)
        && new Relaxation(Problem.fromStart(scenario)).work() <= QUICK_NANOS;
  }
}
