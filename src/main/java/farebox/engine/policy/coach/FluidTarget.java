package farebox.engine.policy.coach;

import farebox.engine.compiled.Train;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidSales;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.PostedPrices;
import farebox.engine.solver.fluid.PriceSchedule;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One fluid optimum as the paper's policies use it: its prices, and its coaches made whole.
 *
 * @param formations unreserved coaches rounded down, and reserved ones up
 * @param expected the sales to come at these prices
 */
record FluidTarget(
    FluidSolution solution, PriceSchedule prices, List<Formation> formations, FluidSales expected) {

  static FluidTarget of(PostedPrices common, FluidSolution solution, SalesState sales) {
    List<Train> trains = common.model().scenario().supply().trains();
    PriceSchedule prices = PriceSchedule.of(common, solution, sales);
    List<Formation> formations =
        IntStream.range(0, trains.size())
            .mapToObj(
                train ->
                    round(
                        trains.get(train),
                        solution.coaches().get(train),
                        solution.peakLoad(trains.get(train))))
            .toList();
    return new FluidTarget(solution, prices, formations, prices.salesFrom(sales.daysLeft()));
  }

  private static Formation round(Train train, CoachRange.Split split, double peakLoad) {
    int unreserved =
        (int) Math.floor(split.unreserved() + CoachSettlement.NOISE / train.coaches().seats());
    int reserved = Math.max(train.minReserved(), CoachSettlement.coachesFor(peakLoad, train));
    return new Formation(Math.min(reserved, train.coaches().max() - unreserved), unreserved);
  }
}
