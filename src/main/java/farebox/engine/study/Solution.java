package farebox.engine.study;

import farebox.engine.policy.PlanReport;

/** All that a comparison needs of a solved policy. Unlike the plan itself, it can be stored. */
public record Solution(PlanReport plan, double seatShare, double solveSeconds) {

  public static Solution of(Entrant entrant) {
    return new Solution(
        entrant.plan().report(), entrant.plan().seatShare(), entrant.solveSeconds());
  }
}
