package farebox.engine.policy.auto;

import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.sales.ControlSource;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Chooses among plans by a short simulation from the state that is being solved. It has a seed of
 * its own, so that the customers who pick a plan are not those who later judge it.
 */
final class Trial {
  /** Quoting a price from seat values costs as much as pricing this many options. */
  static final double OPTIONS_PER_QUOTE = 4;

  private static final long SEED = 0x7069_6C6F_7421L;
  private static final int MAX_REPLICATIONS = 400;
  private static final int MIN_REPLICATIONS = 30;

  /** Plans are compared after so many replications, and whenever their number has doubled. */
  private static final int FIRST_LOOK = 16;

  /** Chance puts a plan this many standard errors behind its equal about once in 10,000. */
  private static final double HOPELESS_ERRORS = 5;

  /** The options that a trial of one plan may price: about a second's work. */
  private static final double BUDGET = 1e7;

  private final Problem problem;
  private final int replications;

  /**
   * Sizes the trial.
   *
   * @param work the options that a plan prices in one replication
   */
  Trial(Problem problem, double work) {
    this(problem, (int) Math.min(MAX_REPLICATIONS, BUDGET * problem.effort() / (1 + work)));
  }

  private Trial(Problem problem, int replications) {
    this.problem = problem;
    this.replications = replications;
  }

  boolean isAffordable() {
    return replications >= MIN_REPLICATIONS;
  }

  /** The same with at least so many replications, whatever they cost. */
  Trial atLeast(int needed) {
    return new Trial(problem, Math.max(needed, replications));
  }

  Plan best(List<Plan> candidates) {
    return best(candidates, plan -> LearningPlan.ifUnsure(plan, problem.scenario()));
  }

  /**
   * The first candidate is the favourite: another must beat it by more than its standard error. One
   * that is far behind after a few replications plays no more.
   */
  <T> T best(List<T> candidates, Function<T, ControlSource> controls) {
    T best = candidates.get(0);
    var leader = new Plays(controls.apply(best));
    for (int at = 1; at < candidates.size(); at++) {
      problem.progress().report(at / (double) candidates.size());
      var challenger = new Plays(controls.apply(candidates.get(at)));
      if (beats(challenger, leader)) {
        best = candidates.get(at);
        leader = challenger;
      }
    }
    return best;
  }

  private boolean beats(Plays challenger, Plays leader) {
    for (int count = FIRST_LOOK; count < replications; count *= 2) {
      Estimate lead = Estimate.pairedProfit(challenger.first(count), leader.first(count));
      if (lead.mean() < -HOPELESS_ERRORS * lead.standardError()) {
        return false;
      }
    }
    Estimate lead =
        Estimate.pairedProfit(challenger.first(replications), leader.first(replications));
    return lead.mean() > lead.standardError();
  }

  Estimate profit(ControlSource plan) {
    return Estimate.of(new Plays(plan).first(replications).stream().mapToDouble(Outcome::profit));
  }

  /** One plan's replications, which are played when they are first asked for. */
  private final class Plays {
    private final Simulator simulator = Simulator.from(problem.scenario(), problem.sales(), SEED);
    private final ControlSource plan;
    private final List<Outcome> played = new ArrayList<>();

    Plays(ControlSource plan) {
      this.plan = plan;
    }

    List<Outcome> first(int count) {
      if (played.size() < count) {
        played.addAll(simulator.outcomes(plan, played.size(), count, problem.workers()));
      }
      return List.copyOf(played.subList(0, count));
    }
  }
}
