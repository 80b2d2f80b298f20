package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.Basis;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.Outlook;
import farebox.server.departure.Cause;
import farebox.server.departure.Departure;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.Sales;
import org.jspecify.annotations.Nullable;

/**
 * A solve that has started, and all that it starts from.
 *
 * @param departure as it stood then
 * @param previous null before the first solve
 */
record Assignment(
    long solve,
    Cause cause,
    Departure departure,
    CompiledScenario scenario,
    @Nullable PlanInForce previous,
    Basis basis) {

  /** What a departure is solved from now. A checkpoint keeps the level of its plan. */
  static Basis basis(
      Departure departure, Cause cause, @Nullable PlanInForce previous, double daysLeft) {
    double level = 1;
    if (previous != null && cause == Cause.CHECKPOINT) {
      level = previous.footing().basis().level();
    } else if (previous != null && departure.rules().updateLevel()) {
      level = levelOf(departure, previous.footing(), daysLeft);
    }
    return new Basis(daysLeft, departure.sales().tickets(), level, departure.coaches());
  }

  private static double levelOf(Departure departure, PlanInForce.Footing last, double daysLeft) {
    boolean comparable =
        last.revision() == departure.revisionId()
            && last.earlierSeats() == departure.sales().earlierSeats();
    return comparable
        ? last.curve().level(departure.sales().seats(), daysLeft, last.outlook().spread())
        : 1;
  }

  /** What a desk that was solved from the basis foresees. */
  PlanInForce.Footing footing(LiveDesk desk) {
    Outlook outlook = desk.outlook(departure.offerRules(scenario));
    Sales sales = departure.sales();
    return new PlanInForce.Footing(
        solve,
        departure.revisionId(),
        sales.entries(),
        sales.earlierSeats(),
        basis,
        outlook,
        curve(outlook));
  }

  private ExpectedCurve curve(Outlook outlook) {
    Sales sales = departure.sales();
    if (previous == null || previous.footing().earlierSeats() != sales.earlierSeats()) {
      return ExpectedCurve.startingWith(outlook, basis.level(), sales.seats());
    }
    ExpectedCurve curve = previous.footing().curve().continuedBy(outlook, basis.level());
    return previous.footing().revision() == departure.revisionId()
        ? curve
        : curve.judgedAfresh(sales.seats());
  }
}
