package farebox.engine.policy.auto;

import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import java.util.List;

/**
 * Chooses among plans by a short simulation. It has a seed of its own, so that the customers who
 * pick a plan are not those who later judge it.
 */
final class PilotRun {

  private static final long SEED = 0x7069_6C6F_7421L;
  private static final int MAX_REPLICATIONS = 400;
  private static final int MIN_REPLICATIONS = 30;

  /** The options that a trial of one plan may price: about a second's work. */
  private static final double BUDGET = 1e7;

  private final Problem problem;
  private final int replications;

  /**
   * Sizes the trial.
   *
   * @param work the options that a plan prices in one replication
   */
  PilotRun(Problem problem, double work) {
    this.problem = problem;
    this.replications = (int) Math.min(MAX_REPLICATIONS, BUDGET / (1 + work));
  }

  /** A trial plays whole horizons, so it says nothing of a state partway through one. */
  boolean isAffordable() {
    return replications >= MIN_REPLICATIONS
        && problem.sales().daysLeft() == problem.scenario().horizon().length();
  }

  /** The first candidate is the favourite: another must beat it by more than its standard error. */
  Plan best(List<Plan> candidates) {
    var simulator = new Simulator(problem.scenario(), Conditions.AS_FORECAST, SEED);
    Plan best = candidates.get(0);
    List<Outcome> bestOutcomes = simulator.outcomes(best, replications, problem.workers());
    for (int at = 1; at < candidates.size(); at++) {
      problem.progress().report(at / (double) candidates.size());
      List<Outcome> outcomes =
          simulator.outcomes(candidates.get(at), replications, problem.workers());
      Estimate lead = Estimate.pairedProfit(outcomes, bestOutcomes);
      if (lead.mean() > lead.standardError()) {
        best = candidates.get(at);
        bestOutcomes = outcomes;
      }
    }
    return best;
  }
}
