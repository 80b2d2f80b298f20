package farebox.engine.solver.network.dual;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.network.dual.PriceIntervals.Box;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Branch and bound over one market's price intervals, at given costs of its seats. It always splits
 * the box with the highest ceiling, so wherever it stops, that ceiling holds for the market.
 */
final class BranchAndBound {

  /** A box that can beat the best prices found by no more than this share is not searched. */
  private static final double CLOSE_ENOUGH = 5e-4;

  private static final int MAX_TRIMS = 3;

  /**
   * What a search found.
   *
   * @param ceiling no prices earn a higher margin
   * @param tickets by place: what the best prices found sell
   */
  record Result(double ceiling, double[] tickets) {}

  /** A box, with the product on which to split it; −1 if it is down to single intervals. */
  private record Node(Box box, double ceiling, int loosest) {}

  private final MarketPeriod market;
  private final double[] costs;
  private final PriceIntervals intervals;
  private final BoxBound bound;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::ceiling).reversed());
  private final double[] prices;
  private final double[] tickets;
  private double[] bestTickets;
  private double bestMargin;

  /** Costs are by place, and infinite where no seat is left. */
  BranchAndBound(Supply supply, MarketPeriod market, double[] costs, int intervalCount) {
    this.market = market;
    this.costs = costs;
    var own = new SegmentPrices(market, costs);
    intervals = new PriceIntervals(supply, market, costs, own, intervalCount);
    bound = new BoxBound(market, intervals, own);
    prices = new double[costs.length];
    tickets = new double[costs.length];
    bestTickets = new double[costs.length];
  }

  /** Searches with at most so many splits; the heartbeat is run before each, and may throw. */
  Result run(long splits, Runnable heartbeat) {
    visit(intervals.whole(), Double.POSITIVE_INFINITY);
    for (long split = 0; split < splits && worthSplitting(); split++) {
      heartbeat.run();
      split(open.remove());
    }
    double highest = open.isEmpty() ? 0 : open.element().ceiling();
    return new Result(Math.max(highest, goodEnough()), bestTickets);
  }

  /** The same without splits, but lowered by an {@link EnvelopeBound} of at most so many steps. */
  Result envelop(int steps, Runnable heartbeat) {
    Result quick = run(0, heartbeat);
    if (open.isEmpty()) {
      return quick;
    }
    double ceiling = new EnvelopeBound(market, intervals, costs, prices).minimise(steps, heartbeat);
    return new Result(Math.min(quick.ceiling(), ceiling), quick.tickets());
  }

  private boolean worthSplitting() {
    return !open.isEmpty()
        && open.element().loosest() >= 0
        && open.element().ceiling() > goodEnough();
  }

  private double goodEnough() {
    return bestMargin * (1 + CLOSE_ENOUGH);
  }

  /** Splits below the middle, since weights change most at the cheap end. */
  private void split(Node node) {
    int place = node.loosest();
    Box cheap = node.box();
    Box dear = cheap.copy();
    int middle = cheap.first()[place] + (cheap.last()[place] - cheap.first()[place]) * 2 / 5;
    cheap.last()[place] = middle;
    dear.first()[place] = middle + 1;
    visit(dear, node.ceiling());
    visit(cheap, node.ceiling());
  }

  private void visit(Box box, double inherited) {
    double ceiling = inherited;
    for (int trims = 1; ; trims++) {
      ceiling = Math.min(ceiling, bound.of(box));
      if (ceiling <= goodEnough()) {
        return;
      }
      tryGuess();
      if (!bound.trim(box, goodEnough()) || trims == MAX_TRIMS) {
        open.add(new Node(box, ceiling, bound.loosest(box)));
        return;
      }
    }
  }

  private void tryGuess() {
    bound.guess(prices);
    double margin = market.margin(prices, costs, tickets);
    if (margin > bestMargin) {
      bestMargin = margin;
      bestTickets = tickets.clone();
    }
  }
}
