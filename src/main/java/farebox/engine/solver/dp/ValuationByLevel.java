package farebox.engine.solver.dp;

import farebox.engine.method.Problem;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarkets;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Seat values for a level of demand that is unsure. They are solved for a few levels, evenly spaced
 * in their logarithm, and interpolated at the level that the sales so far suggest.
 *
 * @param step the logarithm of the ratio of neighbouring levels
 * @param valuations an odd number, with that of level 1 in the middle
 */
public record ValuationByLevel(double step, List<Valuation> valuations) implements SeatCosts {
  /** The levels lie this many spreads apart, where there are enough to cover the likely ones. */
  private static final double SPREADS_APART = 0.65;

  /** The logarithm of the highest level is at least this many spreads. */
  private static final double MIN_REACH = 1.2;

  /**
   * Solves a problem for the levels around its forecast.
   *
   * @param mean the seat values at level 1, which are the only ones if the level is certain
   */
  public static ValuationByLevel around(
      Valuation mean, Problem problem, Function<Problem, Valuation> solver) {
    double spread = problem.scenario().levelSpread();
    int eachSide = levelsOnEachSide(problem);
    double step = spread * Math.max(SPREADS_APART, MIN_REACH / Math.max(1, eachSide));
    return new ValuationByLevel(
        step,
        IntStream.rangeClosed(-eachSide, eachSide)
            .mapToObj(
                at ->
                    at == 0
                        ? mean
                        : solver.apply(
                            problem
                                .atLevel(Math.exp(at * step))
                                .withEffort(problem.effort() / (2 * eachSide))
                                .using(problem.workers(), problem.progress().part(1, 1))))
            .toList());
  }

  private static int levelsOnEachSide(Problem problem) {
    return problem.scenario().levelSpread() == 0 ? 0 : problem.effort() < 0.1 ? 1 : 3;
  }

  /** The seat values at level 1. */
  public Valuation mean() {
    return valuations.get(valuations.size() / 2);
  }

  /** The same with every value multiplied by a factor. */
  public ValuationByLevel times(double factor) {
    return new ValuationByLevel(
        step, valuations.stream().map(values -> values.times(factor)).toList());
  }

  @Override
  public FareMarkets markets() {
    return mean().markets();
  }

  @Override
  public double routeCost(
      int market, int route, int sold, SalesState sales, IntUnaryOperator seatsLeft) {
    int last = valuations.size() - 1;
    if (last == 0) {
      return mean().routeCost(market, route, sold, sales, seatsLeft);
    }
    double position = position(sales);
    int below = Math.min(last - 1, (int) position);
    double lower = valuations.get(below).routeCost(market, route, sold, sales, seatsLeft);
    double higher = valuations.get(below + 1).routeCost(market, route, sold, sales, seatsLeft);
    return lower + (position - below) * (higher - lower);
  }

  /** What the next seat of a resource is worth or, if it is full, one that came back. */
  public double seatValue(int resource, SalesState sales) {
    IntUnaryOperator seatsLeft = each -> Math.max(each == resource ? 1 : 0, sales.seatsLeft(each));
    double position = valuations.size() == 1 ? 0 : position(sales);
    double value = 0;
    for (int at = (int) position; at <= Math.ceil(position); at++) {
      value +=
          (1 - Math.abs(position - at))
              * valuations.get(at).seatValue(resource, sales.period(), sales.daysLeft(), seatsLeft);
    }
    return value;
  }

  /** Where the level that the sales suggest lies among the valuations. */
  private double position(SalesState sales) {
    int last = valuations.size() - 1;
    return Math.max(0, Math.min(last, last / 2.0 + Math.log(sales.level().mean()) / step));
  }
}
