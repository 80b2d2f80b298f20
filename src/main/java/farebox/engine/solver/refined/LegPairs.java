package farebox.engine.solver.refined;

import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.Block;
import farebox.engine.solver.dp.BlockProgram;
import farebox.engine.solver.dp.OutsideCosts;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.TimeSteps;
import farebox.engine.solver.dp.Valuation;
import farebox.engine.solver.dp.ValueTable;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Adds to the legs' own values what each pair of them is worth together beyond that: V = Σ Vᵢ + Σ
 * (Vᵢⱼ − Vᵢ − Vⱼ). It so sees that a seat is worth less when the connecting leg is nearly full, and
 * more when the parallel one is. Where not all pairs are affordable, those that matter most come
 * first.
 */
final class LegPairs {

  private static final double MAX_NANOS = 6e9;
  private static final double MAX_STATES_IN_A_PAIR = 250_000;
  private static final int MAX_CANDIDATES = 500;

  /** More than this on one leg would slow every quote down. */
  private static final int MAX_PAIRS_ON_A_LEG = 10;

  /**
   * Pairs are chosen by their work on steps of so many parties on the busiest leg. They are solved
   * on longer steps, since many parties buy nothing. Spending that saving on more pairs would slow
   * every quote down, and earned no more in trials.
   */
  private static final double PARTIES_PER_STEP = 0.15;

  /** For the busiest leg, so that a pair's step expects at most twice as many. */
  private static final double BUYERS_PER_STEP = 0.25;

  /**
   * A leg whose seat value varies by less than this share of a typical price has seats to spare.
   */
  private static final double MIN_SPREAD = 0.005;

  /**
   * Longer steps meet fewer of the outside cases, which makes a pair's term noisier, and a leg adds
   * up the noise of all its pairs. So a term shrinks by about this share for each other on its
   * legs.
   */
  private static final double SHRINKAGE = 0.12;

  private record Pair(int first, int second) {}

  private final Problem problem;
  private final FareMarkets markets;
  private final OutsideCosts outside;

  private final List<Block> legs;
  private final TimeSteps costedSteps;

  /** Each leg's, by resource, and then the pairs'. */
  private final List<BlockProgram> programs = new ArrayList<>();

  private final int[] pairsOn;

  LegPairs(Problem problem, FareMarkets markets, Parties parties, OutsideCosts outside) {
    this.problem = problem;
    this.markets = markets;
    this.outside = outside;
    pairsOn = new int[problem.scenario().supply().resourceCount()];
    legs =
        IntStream.range(0, pairsOn.length)
            .mapToObj(leg -> new Block(problem, markets, leg))
            .toList();
    costedSteps = Block.commonSteps(legs, Block::partiesByPeriod, PARTIES_PER_STEP);
    legs.forEach(leg -> programs.add(new BlockProgram(leg, parties)));
    double budget = MAX_NANOS * problem.effort();
    double spent = programs.stream().mapToDouble(this::work).sum();
    for (Pair pair : spent < budget ? candidates() : List.<Pair>of()) {
      var program =
          new BlockProgram(new Block(problem, markets, pair.first(), pair.second()), parties);
      if (spent + work(program) <= budget
          && program.block().size() <= MAX_STATES_IN_A_PAIR
          && Math.max(pairsOn[pair.first()], pairsOn[pair.second()]) < MAX_PAIRS_ON_A_LEG) {
        spent += work(program);
        programs.add(program);
        pairsOn[pair.first()]++;
        pairsOn[pair.second()]++;
      }
    }
  }

  private double work(BlockProgram program) {
    return program.work(costedSteps, outside.stageEnds().length, outside.cases());
  }

  /** By the customers that two legs share, times how much their values vary, for each state. */
  private List<Pair> candidates() {
    double[] spread = IntStream.range(0, legs.size()).mapToDouble(this::spread).toArray();
    double least = MIN_SPREAD * problem.scenario().priceScale();
    Map<Pair, Double> promise = new HashMap<>();
    for (int index = 0; index < markets.count(); index++) {
      FareMarket market = markets.get(index);
      double customers = market.customers();
      int[] tight = Arrays.stream(market.resources()).filter(leg -> spread[leg] > least).toArray();
      for (int one = 0; one < tight.length; one++) {
        for (int other = one + 1; other < tight.length; other++) {
          double states = legs.get(tight[one]).size() * legs.get(tight[other]).size();
          double gain = customers * spread[tight[one]] * spread[tight[other]] / states;
          promise.merge(new Pair(tight[one], tight[other]), gain, Double::sum);
        }
      }
    }
    return promise.entrySet().stream()
        .sorted(
            Map.Entry.<Pair, Double>comparingByValue()
                .reversed()
                .thenComparing(
                    Map.Entry::getKey,
                    Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second)))
        .limit(MAX_CANDIDATES)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The mean distance of a leg's seat value from its mean in the same stage. */
  private double spread(int leg) {
    double total = 0;
    for (double[][] stage : outside.costs()) {
      double[] open =
          Arrays.stream(stage[leg]).filter(cost -> cost < FareMarket.SOLD_OUT).toArray();
      double mean = Arrays.stream(open).average().orElse(0);
      total += Arrays.stream(open).map(cost -> Math.abs(cost - mean)).average().orElse(0);
    }
    return total / outside.costs().length;
  }

  int count() {
    return programs.size() - pairsOn.length;
  }

  Valuation solve(Progress progress) {
    // All programs share their steps, so that their errors cancel in the differences.
    TimeSteps steps =
        Block.commonSteps(legs, Block::mostBuyersByPeriod, BUYERS_PER_STEP).atMidpoints();
    List<ValueTable> tables =
        BlockProgram.solveAll(programs, any -> steps, outside, problem.workers(), progress);
    double[] weights = weights(steps.count() < costedSteps.count() ? SHRINKAGE : 0);
    return new Valuation(
        markets,
        IntStream.range(0, tables.size())
            .mapToObj(at -> new Valuation.Term(tables.get(at), weights[at]))
            .filter(term -> term.weight() != 0)
            .toList());
  }

  /** By program. What a pair's own value gains in weight, each of its legs' values loses. */
  private double[] weights(double shrinkage) {
    double[] weights = new double[programs.size()];
    Arrays.fill(weights, 0, legs.size(), 1);
    for (int at = legs.size(); at < weights.length; at++) {
      int[] pair = programs.get(at).block().resources();
      double others = (pairsOn[pair[0]] + pairsOn[pair[1]]) / 2.0 - 1;
      weights[at] = 1 / (1 + shrinkage * others);
      weights[pair[0]] -= weights[at];
      weights[pair[1]] -= weights[at];
    }
    return weights;
  }
}
