package farebox.engine.policy.network;

import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.network.NetworkSolution;
import farebox.engine.solver.network.PriceBounds;
import farebox.engine.solver.network.Pricer;
import farebox.engine.solver.network.PricingNetwork;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.function.BooleanSupplier;

/** Makes a network's price lists: the first, and one at each review. Threads share it. */
record Repricer(PricingNetwork network, Pricer pricer, Settings settings) {

  PriceList solve(Problem problem, BooleanSupplier outOfTime) {
    PriceBounds range = range(problem.sales());
    return publish(range, pricer.solve(problem, range, outOfTime));
  }

  /** Solves again during sales, starting from the last solution. */
  PriceList review(SalesState sales, PriceList earlier) {
    PriceBounds range = range(sales);
    Problem problem = Problem.from(network.scenario(), sales).with(settings);
    return publish(
        range,
        pricer.review(problem, range, NetworkSettings.deadline(settings), earlier.solution()));
  }

  double seatShare() {
    return settings.get(NetworkSettings.SEAT_SHARE);
  }

  private PriceBounds range(SalesState sales) {
    return new PriceBounds(
        network, new RemainingHorizon(network.scenario(), sales, seatShare()), sales);
  }

  private static PriceList publish(PriceBounds range, NetworkSolution solution) {
    return new PriceList(range.remaining(), range.rounded(solution.prices()), solution);
  }
}
