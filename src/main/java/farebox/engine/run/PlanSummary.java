package farebox.engine.run;

import farebox.engine.policy.PlanReport;

/** All that a comparison needs of a solved policy. Unlike the plan itself, it can be stored. */
public record PlanSummary(PlanReport plan, double seatShare, double solveSeconds) {

  public static PlanSummary of(Entrant entrant) {
    return new PlanSummary(
        entrant.plan().report(), entrant.plan().seatShare(), entrant.solveSeconds());
  }
}
