package farebox.engine.solver.lagrangian;

import farebox.engine.compiled.Supply;
import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.EnumeratedOfferSets;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.Block;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.TimeSteps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of Topaloglu (2009). The legs need no longer agree on what to sell, and
 * each gets a share of the revenue; subgradient steps seek the shares at which they earn least.
 */
public final class Relaxation {

  private static final double PARTIES_PER_STEP = 0.05;
  private static final int MAX_ROUNDS = 200;
  private static final int MIN_ROUNDS = 40;
  private static final double WANTED_NANOS = 2e9;
  private static final double FIRST_STEP = 0.05;
  private static final double LAST_STEP = 0.002;

  private static final double NANOS_PER_STATE = 12;
  private static final double NANOS_PER_SHARE = 40;

  private final Problem problem;
  private final FareMarkets markets;
  private final List<Block> blocks;
  private final TimeSteps steps;

  /** Quick: it only measures the problem. */
  public Relaxation(Problem problem) {
    this.problem = problem;
    markets = new FareMarkets(problem.scenario());
    blocks =
        IntStream.range(0, problem.scenario().supply().resourceCount())
            .mapToObj(leg -> new Block(problem, markets, leg))
            .toList();
    steps = Block.commonSteps(blocks, Block::partiesByPeriod, PARTIES_PER_STEP);
  }

  public boolean listsAllOffers() {
    return markets.stream().allMatch(FareMarket::isListed);
  }

  /** The values of seats over time, and the shares of revenue, that one round works out. */
  public double size() {
    return states() + shares();
  }

  private double states() {
    return steps.count() * blocks.stream().mapToDouble(Block::size).sum();
  }

  private double shares() {
    return Stages.about(steps)
        * markets.stream().mapToDouble(one -> one.offerCount() * one.resources().length).sum();
  }

  private double workPerRound() {
    return NANOS_PER_STATE * states() + NANOS_PER_SHARE * shares();
  }

  private int rounds() {
    if (markets.stream().allMatch(market -> market.resources().length == 1)) {
      return 1;
    }
    return (int) Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, WANTED_NANOS / workPerRound()));
  }

  /** An estimate, from the network's shape alone, of the nanoseconds that the bound takes. */
  public double work() {
    return rounds() * workPerRound();
  }

  /** The least that the legs earned together in any round. */
  public double bound() {
    List<RevenueSplit> splits = new ArrayList<>();
    List<RelaxedLeg> legs = relax(splits);
    double[] values = new double[legs.size()];
    int states = (int) blocks.stream().mapToDouble(Block::size).max().orElse(0);
    List<double[][]> scratch =
        problem.workers().workspaces(legs.size(), () -> new double[steps.count()][states]);
    double least = Double.POSITIVE_INFINITY;
    int rounds = rounds();
    for (int round = 0; round < rounds; round++) {
      problem.progress().report(round / (double) rounds);
      problem
          .workers()
          .forEach(
              values.length,
              scratch.iterator()::next,
              (costs, leg) -> values[leg] = legs.get(leg).solve(costs));
      least = Math.min(least, Arrays.stream(values).sum());
      double size = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, round / (double) rounds);
      splits.forEach(split -> split.step(size));
    }
    return least;
  }

  private List<RelaxedLeg> relax(List<RevenueSplit> shared) {
    var stages = new Stages(steps);
    double[] bidPrices = startingBidPrices();
    List<List<List<RevenueSplit.Share>>> byLeg =
        blocks.stream().map(any -> emptyLists(stages.count())).toList();
    for (int index = 0; index < markets.count(); index++) {
      FareMarket market = markets.get(index);
      int[] legs = market.resources();
      for (int stage = 0; stage < stages.count(); stage++) {
        var split =
            new RevenueSplit(
                market,
                legs,
                (EnumeratedOfferSets) market.offerSets(stages.period(stage)),
                bidPrices);
        for (int place = 0; place < legs.length; place++) {
          byLeg.get(legs[place]).get(stage).add(split.share(place));
        }
        if (legs.length > 1) {
          shared.add(split);
        }
      }
    }
    return IntStream.range(0, blocks.size())
        .mapToObj(
            leg ->
                new RelaxedLeg(
                    stages, blocks.get(leg).state(problem.sales()::seatsLeft), byLeg.get(leg)))
        .toList();
  }

  /** A full leg claims every fare whole, so that no other leg sells across it. */
  private double[] startingBidPrices() {
    Supply supply = problem.scenario().supply();
    double[] bidPrices = Decomposition.deterministicBidPrices(problem, markets);
    for (int leg = 0; leg < bidPrices.length; leg++) {
      if (problem.sales().seatsLeft(leg) == 0) {
        bidPrices[leg] =
            Arrays.stream(supply.productsOn(leg)).mapToDouble(supply::highestPrice).max().orElse(0);
      }
    }
    return bidPrices;
  }

  private static List<List<RevenueSplit.Share>> emptyLists(int count) {
    return IntStream.range(0, count)
        .<List<RevenueSplit.Share>>mapToObj(any -> new ArrayList<>())
        .toList();
  }
}
