package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.Curve;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.ExpectedSales;
import farebox.engine.live.LivePlan;
import farebox.engine.live.SolveInput;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.SalesTotals;
import farebox.server.departure.SolveCause;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solve that has started, and all that it starts from.
 *
 * @param departure as it stood then
 * @param previous null before the first solve
 */
record StartedSolve(
    long solve,
    SolveCause cause,
    Departure departure,
    CompiledScenario scenario,
    @Nullable ActivePlan previous,
    SolveInput input) {

  /** What a departure is solved from now. A routine solve keeps the level of its plan. */
  static SolveInput input(
      Departure departure,
      CompiledScenario scenario,
      SolveCause cause,
      @Nullable ActivePlan previous,
      double daysLeft) {
    double level = 1;
    if (previous != null && cause.isRoutine()) {
      level = previous.fullSolve().input().level();
    } else if (previous != null && departure.rules().updateLevel()) {
      level = levelOf(departure, previous.fullSolve(), daysLeft);
    }
    return new SolveInput(
        daysLeft,
        departure.sales().tickets(),
        level,
        departure.coaches(),
        departure.offerRules(scenario).published());
  }

  private static double levelOf(Departure departure, ActivePlan.FullSolve last, double daysLeft) {
    return isComparable(departure, last)
        ? last.curve().level(departure.sales().seats(), daysLeft, last.expectedSales().spread())
        : 1;
  }

  /** Whether the sales since a solve were made under the forecast that the departure has now. */
  private static boolean isComparable(Departure departure, ActivePlan.FullSolve last) {
    return last.revision() == departure.revisionId()
        && last.earlierSeats() == departure.sales().earlierSeats();
  }

  /** The source of the table on sale, if its plan learns the level and that still holds. */
  Optional<ActivePlan.TableSource> tableToLearnFrom() {
    return Optional.ofNullable(previous)
        .filter(plan -> isComparable(departure, plan.fullSolve()))
        .map(ActivePlan::source)
        .filter(source -> source.state().levelSpread() != null);
  }

  /** What to solve from. A refresh keeps its plan, so that a static policy stays static. */
  SolveInput basis() {
    if (cause == SolveCause.REFRESH && previous != null && previous.source() != null) {
      return previous.source().basis();
    }
    return LivePlan.basisFor(scenario, departure.policy(), input);
  }

  StartedSolve with(SolveInput other) {
    return new StartedSolve(solve, cause, departure, scenario, previous, other);
  }

  /**
   * The record of this solve, with the sales that its plan expects. A routine solve keeps the last
   * record, or else a surge would never have time to show.
   *
   * @param wholeCurve the sales that are expected from the opening, asked for only if needed
   */
  ActivePlan.FullSolve fullSolve(LivePlan plan, Supplier<Curve> wholeCurve) {
    if (previous != null && cause.isRoutine()) {
      return previous.fullSolve();
    }
    ExpectedSales expected = plan.expectedSales(input, departure.offerRules(scenario));
    SalesTotals sales = departure.sales();
    return new ActivePlan.FullSolve(
        solve,
        departure.revisionId(),
        sales.entries(),
        sales.earlierSeats(),
        input,
        expected,
        curve(expected, wholeCurve));
  }

  private ExpectedCurve curve(ExpectedSales expected, Supplier<Curve> wholeCurve) {
    SalesTotals sales = departure.sales();
    if (previous == null || previous.fullSolve().earlierSeats() != sales.earlierSeats()) {
      return input.daysLeft() < scenario.horizon().length()
          ? ExpectedCurve.takingOver(wholeCurve.get(), expected, input.level(), sales.seats())
          : ExpectedCurve.startingWith(expected, input.level(), sales.seats());
    }
    ExpectedCurve curve = previous.fullSolve().curve().continuedBy(expected, input.level());
    return previous.fullSolve().revision() == departure.revisionId()
        ? curve
        : curve.withoutEvidence(sales.seats());
  }
}
