package farebox.engine.run;

import farebox.engine.policy.PlanReport;

/** What a run's result needs of a solved policy. Unlike the plan itself, it can be stored. */
public record PlanSummary(PlanReport plan, double seatShare, double solveSeconds) {

  public static PlanSummary of(SolvedPolicy solved) {
    return new PlanSummary(solved.report(), solved.plan().seatShare(), solved.solveSeconds());
  }
}
