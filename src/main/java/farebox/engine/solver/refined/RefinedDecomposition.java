package farebox.engine.solver.refined;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.BestOfferControl;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.LegPrograms;
import farebox.engine.solver.dp.OutsideCosts;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.Valuation;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * The leg decomposition, solved again and again. Instead of one bid price, each leg is charged the
 * values that the other legs' seats had on simulated paths of the policy itself, so it learns that
 * they change with time and chance. {@link LegPairs} then adds what legs do to one another.
 */
public final class RefinedDecomposition {

  /** A round learns from its own paths and those of the rounds just before, which damps swings. */
  private static final int POOLED_ROUNDS = 3;

  private static final double WANTED_NANOS = 4e9;
  private static final double MAX_NANOS = 60e9;
  private static final double LEG_NANOS_IN_A_ROUND = 1e8;
  private static final double ROUGH_LEG_NANOS = 2e7;
  private static final double NANOS_PER_CUSTOMER = 300;

  /**
   * How much is learnt.
   *
   * @param paths in each round
   */
  private record Effort(int rounds, int stages, int paths) {}

  /** The most thorough first. */
  private static final List<Effort> EFFORTS =
      List.of(new Effort(6, 40, 32), new Effort(4, 20, 8), new Effort(3, 8, 3));

  /**
   * The seat values that were learnt.
   *
   * @param bound that of the plain decomposition, from which they started
   */
  public record Result(Valuation valuation, Parties parties, double bound) {}

  private final Problem problem;
  private final FareMarkets markets;
  private final Parties parties;
  private final LegPrograms legs;

  /** Quick: it only measures the problem. */
  public RefinedDecomposition(Problem problem) {
    this.problem = problem;
    markets = new FareMarkets(problem.scenario());
    parties = Parties.asForecast(problem.scenario().demand());
    legs = new LegPrograms(problem, markets, parties, LEG_NANOS_IN_A_ROUND);
  }

  /**
   * Whether a scenario has fixed seats and fare lists, and can be refined within a minute or so.
   */
  public static boolean isAffordable(CompiledScenario scenario) {
    return LegPrograms.obstacle(scenario).isEmpty()
        && new RefinedDecomposition(Problem.fromStart(scenario)).work(leastEffort()) <= MAX_NANOS;
  }

  private static Effort leastEffort() {
    return EFFORTS.get(EFFORTS.size() - 1);
  }

  /** An estimate of the nanoseconds that the policy takes to sell one horizon. */
  private double workPerPath() {
    return markets.stream()
        .mapToDouble(market -> (NANOS_PER_CUSTOMER + market.effort()) * market.customers())
        .sum();
  }

  private double work(Effort effort) {
    return effort.rounds()
        * (legs.work(effort.stages(), POOLED_ROUNDS * effort.paths())
            + effort.paths() * workPerPath());
  }

  /** Refines the plain decomposition on these bid prices. */
  public Result solve(double[] bidPrices) {
    Effort effort =
        EFFORTS.stream()
            .filter(one -> work(one) <= WANTED_NANOS * problem.effort())
            .findFirst()
            .orElse(leastEffort());
    Progress progress = problem.progress();
    Decomposition plain =
        Decomposition.solve(
            problem.using(problem.workers(), progress.part(0, 0.1)), markets, bidPrices);
    var paths = new SamplePaths(problem, effort.stages());
    List<OutsideCosts> drawn = new ArrayList<>();
    drawn.add(draw(paths, plain.valuation(), effort));
    // These rounds' values serve only to draw the next paths, so they need fewer steps.
    var rough = new LegPrograms(problem, markets, parties, ROUGH_LEG_NANOS);
    Progress rounds = progress.part(0.1, 0.4);
    for (int round = 1; round < effort.rounds(); round++) {
      Progress part =
          rounds.part((round - 1.0) / effort.rounds(), round / (double) effort.rounds());
      drawn.add(draw(paths, Valuation.sumOf(markets, rough.solve(pooled(drawn), part)), effort));
    }
    var pairs = new LegPairs(problem, markets, parties, pooled(drawn));
    Progress last = progress.part(0.4, 1);
    Valuation values =
        pairs.count() == 0
            ? Valuation.sumOf(markets, legs.solve(pooled(drawn), last))
            : pairs.solve(last);
    return new Result(values, parties, plain.bound());
  }

  private OutsideCosts draw(SamplePaths paths, Valuation values, Effort effort) {
    return paths.draw(
        sales -> new BestOfferControl(values, parties, BestOfferControl.Rule.BEST_NOW, sales),
        values,
        effort.paths());
  }

  private static OutsideCosts pooled(List<OutsideCosts> drawn) {
    return OutsideCosts.pooled(
        drawn.subList(Math.max(0, drawn.size() - POOLED_ROUNDS), drawn.size()));
  }
}
