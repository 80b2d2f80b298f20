package farebox.engine.solver.dp;

import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.OfferSets;
import farebox.engine.solver.assortment.Thresholds;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The Bellman recursion of one block (Meissner and Strauss, equations 1 and 6). A step adds to each
 * state's value the best margin of every market, a sale costing the value that its seats have after
 * the step. Each size of party is made the offer that is best for it, so with parties the value is
 * a bound rather than what one price list earns.
 */
public final class BlockProgram {

  /** States worked on together, few enough for their costs to stay in the processor's cache. */
  private static final int BATCH = 512;

  /** Fewer states than this are not worth sharing among threads. */
  private static final int STATES_TO_SHARE = 8192;

  /** Thresholds averaged over many cases lie so close together that these many describe them. */
  private static final int MERGED_THRESHOLDS = 96;

  private static final double CURVE_NANOS = 5;
  private static final double LISTED_NANOS = 0.25;
  private static final double SEARCH_NANOS = 4;

  private final Block block;
  private final Parties parties;
  private final List<List<Integer>> insides = new ArrayList<>();
  private final List<BlockMarket> simple = new ArrayList<>();
  private final List<BlockMarket> joint = new ArrayList<>();

  public BlockProgram(Block block, Parties parties) {
    this.block = block;
    this.parties = parties;
    for (FareMarket market : block.markets()) {
      var seen = new BlockMarket(block, market, insides);
      (seen.hasOneSeatUse() ? simple : joint).add(seen);
    }
  }

  public Block block() {
    return block;
  }

  /** An estimate, from the block's shape alone, of the nanoseconds that one step takes. */
  double workPerStep() {
    double markets =
        joint.stream()
            .map(BlockMarket::market)
            .mapToDouble(
                market -> market.effort() * (market.isListed() ? LISTED_NANOS : SEARCH_NANOS))
            .sum();
    return block.size() * parties.count() * (CURVE_NANOS * insides.size() + markets);
  }

  /** The same for a whole solve, with outside costs of so many stages and cases. */
  public double work(TimeSteps steps, int stages, int cases) {
    double changes = Math.min(steps.count(), steps.periodCount() + stages - 1);
    return workPerStep() * steps.count()
        + changes * simple.stream().mapToDouble(market -> market.thresholdWork(cases)).sum();
  }

  /** Solves programs side by side, one to a thread, each on the steps for its place in the list. */
  public static List<ValueTable> solveAll(
      List<BlockProgram> programs,
      IntFunction<TimeSteps> steps,
      OutsideCosts outside,
      Workers workers,
      Progress progress) {
    double states = programs.stream().mapToDouble(program -> program.block.size()).sum();
    ValueTable[] tables = new ValueTable[programs.size()];
    var done = new AtomicInteger();
    Progress alive = part -> progress.report(done.get() / (double) tables.length);
    // A large program would leave threads idle if it were started last.
    List<Integer> largestFirst =
        IntStream.range(0, tables.length)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -programs.get(at).block.size()))
            .toList();
    workers.forEach(
        tables.length,
        task -> {
          int at = largestFirst.get(task);
          tables[at] =
              programs.get(at).solve(steps.apply(at), outside, states, Workers.SERIAL, alive);
          done.incrementAndGet();
        });
    return List.of(tables);
  }

  /**
   * Works back from departure.
   *
   * @param allStates those of all the tables that share the memory
   */
  ValueTable solve(
      TimeSteps steps, OutsideCosts outside, double allStates, Workers workers, Progress progress) {
    int states = (int) block.size();
    var table = new ValueTable.Builder(block, block.finalValues(), steps, allStates);
    var sweep = new Sweep(outside, steps);
    Partition[] partitions = new Partition[states < STATES_TO_SHARE ? 1 : workers.threads()];
    Arrays.setAll(partitions, partition -> new Partition(sweep, partition, partitions.length));
    for (int step = steps.end() - 1; step >= steps.start(); step--) {
      sweep.moveTo(step);
      if (partitions.length == 1) {
        partitions[0].run();
      } else {
        workers.forEach(partitions.length, partition -> partitions[partition].run());
      }
      table.offer(steps.end() - step, sweep.finishStep());
      progress.report((steps.end() - step) / (double) steps.count());
    }
    return table.build();
  }

  /** The values as they stand, and the demand of the step under way. */
  private final class Sweep {

    private final OutsideCosts outside;
    private final TimeSteps steps;
    private final SeatUse[] seatUses = insides.stream().map(block::seatUse).toArray(SeatUse[]::new);
    private final Thresholds[] thresholds = new Thresholds[seatUses.length];
    private final MarginCurve[] curves = new MarginCurve[seatUses.length];
    private double[] later = block.finalValues();
    private double[] now = new double[later.length];

    /** By state: the part of its value that belongs to the step yet to be worked out. */
    private final double[] extrapolated;

    private int period = -1;
    private int stage;

    /** Markets with several seat uses meet the outside cases in turn, one in each step. */
    private int inCase;

    Sweep(OutsideCosts outside, TimeSteps steps) {
      this.outside = outside;
      this.steps = steps;
      extrapolated = new double[steps.hasMidpoints() ? later.length : 0];
      stage = outside.stageEnds().length - 1;
      Arrays.setAll(thresholds, any -> new Thresholds());
    }

    void moveTo(int step) {
      int itsPeriod = steps.periodOf(step);
      int itsStage = outside.stageAt(steps.daysLeft(step), stage);
      inCase = step % outside.cases();
      if (itsPeriod != period || itsStage != stage) {
        period = itsPeriod;
        stage = itsStage;
        buildCurves();
      }
    }

    private void buildCurves() {
      for (BlockMarket market : simple) {
        market.addThresholds(period, outside.costs()[stage], thresholds[market.onlySeatUse()]);
      }
      for (int seatUse = 0; seatUse < curves.length; seatUse++) {
        if (outside.cases() > 1) {
          thresholds[seatUse].mergeInto(MERGED_THRESHOLDS);
        }
        curves[seatUse] = new MarginCurve(thresholds[seatUse]);
        thresholds[seatUse].clear();
      }
    }

    double[] finishStep() {
      if (steps.hasMidpoints()) {
        extrapolate(steps.isPoisson(period) ? 0.5 : 0);
      }
      double[] done = now;
      now = later;
      later = done;
      return done;
    }

    /** Carries this step's gain on for a share of the next (the Adams–Bashforth method). */
    private void extrapolate(double share) {
      for (int state = 0; state < now.length; state++) {
        double wanted = share * (now[state] - later[state]);
        now[state] += wanted - extrapolated[state];
        extrapolated[state] = wanted;
      }
    }
  }

  /** One thread's share of the states, with its scratch space. */
  private final class Partition {

    private final Sweep sweep;
    private final int from;
    private final int to;
    private final double[][] costs;
    private final double[][][] routeCosts;
    private final double[] margins;

    Partition(Sweep sweep, int partition, int partitions) {
      this.sweep = sweep;
      from = (int) (block.size() * partition / partitions);
      to = (int) (block.size() * (partition + 1) / partitions);
      margins = new double[Math.min(BATCH, to - from)];
      costs = new double[insides.size()][margins.length];
      routeCosts =
          joint.stream()
              .map(market -> new double[market.market().routeCount()][margins.length])
              .toArray(double[][][]::new);
    }

    void run() {
      System.arraycopy(sweep.later, from, sweep.now, from, to - from);
      double step = 1.0 / sweep.steps.stepsIn(sweep.period);
      for (int first = from; first < to; first += BATCH) {
        int count = Math.min(BATCH, to - first);
        for (int party = 0; party < parties.count(); party++) {
          addMargins(first, count, parties.sizes()[party], step * parties.shares()[party]);
        }
      }
    }

    private void addMargins(int first, int count, int party, double share) {
      double[] now = sweep.now;
      for (int seatUse = 0; seatUse < costs.length; seatUse++) {
        double[] cost = costs[seatUse];
        MarginCurve curve = sweep.curves[seatUse];
        sweep.seatUses[seatUse].seatCosts(sweep.later, party, first, count, cost);
        for (int at = 0; at < count; at++) {
          now[first + at] += share * curve.marginAt(cost[at]);
        }
      }
      for (int market = 0; market < routeCosts.length; market++) {
        OfferSets offerSets = joint.get(market).market().offerSets(sweep.period);
        offerSets.bestMargins(
            costsOf(joint.get(market), routeCosts[market], count), count, margins);
        for (int at = 0; at < count; at++) {
          now[first + at] += share * margins[at];
        }
      }
    }

    private double[][] costsOf(BlockMarket market, double[][] byRoute, int count) {
      for (int route = 0; route < byRoute.length; route++) {
        double[] total = byRoute[route];
        double outside =
            market.outsideCost(route, sweep.outside.costs()[sweep.stage], sweep.inCase);
        if (market.seatUseOf(route) == BlockMarket.NONE) {
          Arrays.fill(total, outside);
        } else {
          double[] inside = costs[market.seatUseOf(route)];
          for (int at = 0; at < count; at++) {
            total[at] = outside + inside[at];
          }
        }
      }
      return byRoute;
    }
  }
}
