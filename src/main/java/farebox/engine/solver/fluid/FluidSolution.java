package farebox.engine.solver.fluid;

import farebox.engine.compiled.Train;
import java.util.Arrays;
import java.util.List;

/**
 * The optimum of the fluid model from one state.
 *
 * @param bound no policy can expect more from here on: revenue to come, less all costs
 * @param bidPrices by pool, the reserved seats of each resource coming first
 * @param loads by pool: the passengers at departure, those already booked included
 * @param costs what each product's seats are worth; infinite where none is left
 * @param margins by period and segment: the best margin of one customer, where any are to come
 * @param smoothing the span of costs over which the solve spread each jump between two prices
 */
public record FluidSolution(
    double bound,
    double[] bidPrices,
    double[] loads,
    double[] costs,
    double[][] margins,
    List<CoachRange.Split> coaches,
    double smoothing) {

  /** The same with every seat worth a share of what it was. */
  public FluidSolution withCostsTimes(double share) {
    double[] scaled = Arrays.stream(costs).map(cost -> cost * share).toArray();
    return new FluidSolution(bound, bidPrices, loads, scaled, margins, coaches, smoothing);
  }

  /** The reserved passengers on a train's fullest leg. */
  public double peakLoad(Train train) {
    return Arrays.stream(train.resources())
        .mapToDouble(resource -> loads[resource])
        .max()
        .orElse(0);
  }
}
