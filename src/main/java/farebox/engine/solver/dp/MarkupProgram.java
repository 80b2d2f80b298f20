package farebox.engine.solver.dp;

import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The exact program where no price may fall, solved. A state is the seats left and the price list
 * last posted. Prices move only when a customer comes, since raising them sooner gives an option
 * away for nothing. A party pays the posted price for every seat.
 */
final class MarkupProgram implements BlockValue {

  /** A price rises only for a gain that is more than rounding. */
  private static final double GAIN = 1 + 1e-13;

  private final Block block;
  private final Parties parties;
  private final TimeSteps steps;
  private final PriceLists lists;
  private final SeatUse[] seatUses;
  private final PriceLists.Sales[] sales;
  private final ValueTable table;

  MarkupProgram(
      Block block, Parties parties, TimeSteps steps, double allStates, Progress progress) {
    this.block = block;
    this.parties = parties;
    this.steps = steps;
    lists = new PriceLists(block);
    seatUses = lists.seatUses();
    sales =
        IntStream.range(0, block.partiesByPeriod().length)
            .mapToObj(lists::salesIn)
            .toArray(PriceLists.Sales[]::new);
    table = solve(allStates, progress);
  }

  private ValueTable solve(double allStates, Progress progress) {
    int count = lists.count();
    double[] atDeparture = block.finalValues();
    double[] later = new double[atDeparture.length * count];
    Arrays.setAll(later, state -> atDeparture[state / count]);
    double[] now = new double[later.length];
    double[] posted = new double[count];
    IntToDoubleFunction valueLater = state -> later[state];
    var builder = new ValueTable.Builder(block, later.clone(), steps, allStates);
    for (int step = steps.end() - 1; step >= steps.start(); step--) {
      int period = steps.periodOf(step);
      double share = 1.0 / steps.stepsIn(period);
      double nobody = 1 - share * block.partiesByPeriod()[period];
      for (int first = 0; first < later.length; first += count) {
        for (int list = 0; list < count; list++) {
          posted[list] = valueOfPosting(list, first / count, period, valueLater);
        }
        lists.takeBestToFollow(posted);
        for (int list = 0; list < count; list++) {
          now[first + list] = nobody * later[first + list] + share * posted[list];
        }
      }
      System.arraycopy(now, 0, later, 0, now.length);
      builder.offer(steps.end() - step, now);
      progress.report((steps.end() - step) / (double) steps.count());
    }
    return builder.build();
  }

  /** The value of showing a list to the party that has come, times the period's parties. */
  private double valueOfPosting(int list, int seatState, int period, IntToDoubleFunction later) {
    int state = seatState * lists.count() + list;
    double unsold = later.applyAsDouble(state);
    double value = block.partiesByPeriod()[period] * unsold;
    for (int party = 0; party < parties.count(); party++) {
      int size = parties.sizes()[party];
      int seen = lists.seenBy(size, list, seatState, seatUses);
      double[] seats = sales[period].seats()[seen];
      double margin = sales[period].revenue()[seen];
      for (int route = 0; route < seats.length; route++) {
        if (seats[route] > 0) {
          double sold = later.applyAsDouble(state - size * seatUses[route].fall() * lists.count());
          margin -= seats[route] * (unsold - sold) / size;
        }
      }
      value += parties.shares()[party] * margin;
    }
    return value;
  }

  PriceLists lists() {
    return lists;
  }

  /** The list to show a customer who has just come. */
  int bestToFollow(int posted, int period, double daysLeft, IntUnaryOperator seatsLeft) {
    int seatState = block.state(seatsLeft);
    int stepsLeft = table.stepsAfter(period, daysLeft);
    // State 0 has no seats, and so no value.
    IntToDoubleFunction later = state -> table.difference(stepsLeft, state, 0);
    int best = posted;
    double most = valueOfPosting(posted, seatState, period, later);
    for (int list = posted + 1; list < lists.count(); list++) {
      if (lists.mayFollow(posted, list)) {
        double value = valueOfPosting(list, seatState, period, later);
        if (value > most * GAIN) {
          most = value;
          best = list;
        }
      }
    }
    return best;
  }

  double startValue(IntUnaryOperator seatsLeft) {
    return table.startValue(block.state(seatsLeft) * lists.count());
  }

  @Override
  public int[] resources() {
    return block.resources();
  }

  /** As long as every fare is still open to choose. */
  @Override
  public double loss(
      int period, double daysLeft, IntUnaryOperator seatsLeft, int[] route, int sold) {
    int state = block.state(seatsLeft);
    int after = state - block.fall(seatsLeft, route, sold);
    return table.difference(
        table.stepsAfter(period, daysLeft), state * lists.count(), after * lists.count());
  }

  @Override
  public long storedValues() {
    return table.storedValues();
  }
}
