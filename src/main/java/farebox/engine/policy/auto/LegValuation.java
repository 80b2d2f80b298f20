package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.sales.ControlSource;
import farebox.engine.simulation.Estimate;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.BestOfferControl;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.Valuation;
import farebox.engine.solver.dp.ValuationByLevel;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.solver.refined.RefinedDecomposition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;

/**
 * Finds seat values for a network that is too large to solve exactly, and checks them.
 *
 * <p>Where through passengers alone can fill several legs, the linear program may put their whole
 * fare on any one of them. The other legs then see those passengers as worthless, and sell their
 * seats to local ones. So where the duals are that ambiguous, the decomposition starts from bid
 * prices in the middle of the possible ones, which the smoothed fluid model gives. If the values
 * still earn far less than the bound in a short simulation, other methods are tried.
 */
final class LegValuation {
  /** The duals are ambiguous if the central ones differ from them by this share of their sum. */
  private static final double AMBIGUOUS = 0.3;

  /** Chance alone keeps a good policy up to about this far below the bound. */
  private static final double MAX_SHORTFALL = 0.03;

  /** The share of a trial's work that the check may take, and the replications that it needs. */
  private static final double CHECK_EFFORT = 0.1;

  private static final int MIN_REPLICATIONS = 10;

  /** A through fare often equals the sum of its seat values. Scaling them breaks the tie. */
  private static final double TIE_BREAKING_SCALE = 0.97;

  /** A way of valuing seats, and what it gives at the mean level of demand. */
  private record Candidate(Function<Problem, Valuation> method, Valuation values) {}

  /** The seat values, and the decomposition's bound at the mean level. */
  record Result(ValuationByLevel values, Parties parties, double bound) {}

  private LegValuation() {}

  static Result solve(Problem problem) {
    RefinedDecomposition.Result refined = refined(problem);
    Problem rest = problem.using(problem.workers(), problem.progress().part(1, 1));
    var favourite = new Candidate(other -> refined(other).valuation(), refined.valuation());
    Candidate best = checked(rest, favourite, refined);
    return new Result(
        ValuationByLevel.around(best.values(), rest, best.method()),
        refined.parties(),
        refined.bound());
  }

  /**
   * The trial is played as the bound is worked out: at the mean level, with prices that may fall.
   */
  private static Candidate checked(
      Problem problem, Candidate favourite, RefinedDecomposition.Result refined) {
    CompiledScenario scenario = problem.scenario().atLevel(1).withoutPriceRules();
    Problem trial =
        Problem.from(scenario, problem.sales()).using(problem.workers(), problem.progress());
    double work =
        Trial.OPTIONS_PER_QUOTE * scenario.expectedCustomers() * scenario.demand().maxOptions();
    Function<Candidate, ControlSource> controls =
        candidate ->
            sales ->
                new BestOfferControl(
                    candidate.values(), refined.parties(), BestOfferControl.Rule.BEST_NOW, sales);
    Trial check =
        new Trial(trial.withEffort(CHECK_EFFORT * problem.effort()), work)
            .atLeast(MIN_REPLICATIONS);
    Estimate earned = check.profit(controls.apply(favourite));
    if (earned.mean() + earned.standardError() >= (1 - MAX_SHORTFALL) * refined.bound()) {
      return favourite;
    }
    Function<Problem, Valuation> plain =
        other ->
            Decomposition.solve(other, new FareMarkets(other.scenario()), centralBidPrices(other))
                .valuation()
                .times(TIE_BREAKING_SCALE);
    return new Trial(trial.withEffort(problem.effort()), work)
        .atLeast(MIN_REPLICATIONS)
        .best(List.of(favourite, new Candidate(plain, plain.apply(problem))), controls);
  }

  private static RefinedDecomposition.Result refined(Problem problem) {
    Problem quiet = problem.using(problem.workers(), problem.progress().part(0, 0));
    double[] duals =
        Decomposition.deterministicBidPrices(quiet, new FareMarkets(problem.scenario()));
    double[] central = centralBidPrices(quiet);
    boolean ambiguous =
        MathArrays.distance1(duals, central) > AMBIGUOUS * Arrays.stream(duals).sum();
    return new RefinedDecomposition(problem).solve(ambiguous ? central : duals);
  }

  private static double[] centralBidPrices(Problem problem) {
    return new FluidSolver(new FluidModel(problem.scenario()), problem.sales(), List.of())
        .estimate(Accuracy.COARSE, problem.progress())
        .bidPrices();
  }
}
