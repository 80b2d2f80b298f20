package farebox.engine.policy.ladder;

import farebox.engine.compiled.Ladder;
import farebox.engine.compiled.Supply;
import farebox.engine.method.Problem;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Allocation;
import farebox.engine.solver.ladder.Ladders;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Bid prices that follow the time and the seats left (Barz et al., appendix). The static program is
 * solved ahead for a grid of times and seat levels, all legs being equally full, and a leg's bid
 * price is interpolated at its own seats left. Fares are then picked for the current period's
 * customers.
 */
final class BidPriceTable implements FareChoice {

  private final Ladders ladders;
  private final Supply supply;
  private final DemandClock clock;
  private final double customers;

  /** Days left, from departure up to the time of the solve, at equal steps of customers. */
  private final double[] times;

  /** By seat level, ascending, and resource. */
  private final int[][] seats;

  /** By time, seat level and resource. At departure they are 0. */
  private final double[][][] bidPrices;

  private final Allocation now;

  BidPriceTable(Problem problem, int timeLevels, int seatLevels) {
    SalesState sales = problem.sales();
    ladders = new Ladders(problem.scenario());
    supply = problem.scenario().supply();
    clock = new DemandClock(problem.scenario());
    customers = clock.customersLeft(sales.period(), sales.daysLeft());
    times = new double[timeLevels + 1];
    Arrays.setAll(
        times,
        at ->
            at == timeLevels ? sales.daysLeft() : clock.daysLeftWith(customers * at / timeLevels));
    int[] left = ladders.seatsLeft(sales);
    seats = new int[seatLevels + 1][];
    Arrays.setAll(seats, level -> atLevel(left, level / (double) seatLevels));
    bidPrices = new double[times.length][seats.length][left.length];
    now = ladders.solveStatic(sales);
    fill(problem);
  }

  /** The lowest level is one seat, since with none there is nothing to price. */
  private static int[] atLevel(int[] left, double share) {
    return Arrays.stream(left)
        .map(all -> (int) Math.min(all, Math.max(1, Math.round(all * share))))
        .toArray();
  }

  private void fill(Problem problem) {
    int solves = (times.length - 1) * seats.length;
    var done = new AtomicInteger();
    problem
        .workers()
        .forEach(
            solves,
            task -> {
              int time = 1 + task / seats.length;
              int level = task % seats.length;
              Allocation allocation = ladders.solveStatic(times[time], seats[level]);
              Arrays.setAll(bidPrices[time][level], allocation::bidPrice);
              problem.progress().report(done.incrementAndGet() / (double) solves);
            });
  }

  @Override
  public double price(int product, SalesState sales) {
    int last = times.length - 1;
    double share =
        customers > 0 ? clock.customersLeft(sales.period(), sales.daysLeft()) / customers : 0;
    double position = Math.min(1, share) * last;
    int later = Math.min(last - 1, (int) position);
    double cost = 0;
    for (int resource : supply.resourcesOf(product)) {
      int left = sales.seatsLeft(resource);
      cost +=
          between(
              bidPrice(later, resource, left),
              bidPrice(later + 1, resource, left),
              position - later);
    }
    Ladder ladder = ladders.of(product);
    return ladder.bestFare(ladder.demandIn(sales.period()), cost);
  }

  private double bidPrice(int time, int resource, int seatsLeft) {
    int above = 0;
    while (above < seats.length - 1 && seats[above][resource] < seatsLeft) {
      above++;
    }
    double atAbove = bidPrices[time][above][resource];
    if (above == 0 || seats[above][resource] <= seatsLeft) {
      return atAbove;
    }
    double below = seats[above - 1][resource];
    double share = (seatsLeft - below) / (seats[above][resource] - below);
    return between(bidPrices[time][above - 1][resource], atAbove, share);
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  @Override
  public PlanReportBuilder describe() {
    PlanReportBuilder report =
        PlanReport.builder(ladders.scenario(), now.objective()).bidPrices(now::bidPrice);
    IntStream.range(0, supply.resourceCount()).forEach(resource -> describe(report, resource));
    return report;
  }

  private void describe(PlanReportBuilder report, int resource) {
    List<Integer> levels = Arrays.stream(seats).map(level -> level[resource]).distinct().toList();
    for (int at = times.length - 1; at > 0; at--) {
      int time = at;
      report.seatValues(resource, times[time], levels, left -> bidPrice(time, resource, left));
    }
  }
}
