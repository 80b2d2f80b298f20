package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.ExpectedSales;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.SolveInput;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Sales;
import farebox.server.departure.SolveCause;
import java.util.Optional;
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

  /** What a departure is solved from now. A checkpoint keeps the level of its plan. */
  static SolveInput input(
      Departure departure,
      CompiledScenario scenario,
      SolveCause cause,
      @Nullable ActivePlan previous,
      double daysLeft) {
    double level = 1;
    if (previous != null && cause == SolveCause.CHECKPOINT) {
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

  /** The previous plan, if it may have learnt something of the level that still holds. */
  Optional<ActivePlan> planToLearnFrom() {
    return Optional.ofNullable(previous)
        .filter(plan -> scenario.levelSpread() > 0 && isComparable(departure, plan.fullSolve()));
  }

  StartedSolve with(SolveInput other) {
    return new StartedSolve(solve, cause, departure, scenario, previous, other);
  }

  /** The record of this solve, with the sales that its desk expects. */
  ActivePlan.FullSolve fullSolve(LiveDesk desk) {
    ExpectedSales expected = desk.expectedSales(departure.offerRules(scenario));
    Sales sales = departure.sales();
    return new ActivePlan.FullSolve(
        solve,
        departure.revisionId(),
        sales.entries(),
        sales.earlierSeats(),
        input,
        expected,
        curve(expected));
  }

  private ExpectedCurve curve(ExpectedSales expected) {
    Sales sales = departure.sales();
    if (previous == null || previous.fullSolve().earlierSeats() != sales.earlierSeats()) {
      return ExpectedCurve.startingWith(expected, input.level(), sales.seats());
    }
    ExpectedCurve curve = previous.fullSolve().curve().continuedBy(expected, input.level());
    return previous.fullSolve().revision() == departure.revisionId()
        ? curve
        : curve.withoutEvidence(sales.seats());
  }
}
