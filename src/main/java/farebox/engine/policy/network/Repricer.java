package farebox.engine.policy.network;

import farebox.engine.policy.Problem;
import farebox.engine.policy.Settings;
import farebox.engine.policy.network.sales.SalesOutlook;
import farebox.engine.policy.network.solver.PriceRange;
import farebox.engine.policy.network.solver.Pricer;
import farebox.engine.policy.network.solver.PricingNetwork;
import farebox.engine.policy.network.solver.Solution;
import farebox.engine.sales.SalesState;
import java.util.function.BooleanSupplier;

/** Makes a network's price lists: the first, and one at each review. Threads share it. */
record Repricer(PricingNetwork network, Pricer pricer, Settings settings) {

  PriceList solve(Problem problem, BooleanSupplier outOfTime) {
    PriceRange range = range(problem.sales(), new double[network.supply().productCount()]);
    return publish(range, pricer.solve(problem, range, outOfTime));
  }

  /** Solves again during sales, knowing what was charged until now. */
  PriceList review(SalesState sales, PriceList earlier) {
    boolean opening = sales.daysLeft() == network.scenario().horizon().start(sales.period());
    int untilNow = Math.max(earlier.outlook().firstPeriod(), sales.period() - (opening ? 1 : 0));
    PriceRange range = range(sales, earlier.outlook().slice(earlier.prices(), untilNow));
    Problem problem = Problem.from(network.scenario(), sales).with(settings);
    return publish(
        range,
        pricer.review(problem, range, NetworkSettings.deadline(settings), earlier.solution()));
  }

  double seatShare() {
    return settings.get(NetworkSettings.SEAT_SHARE);
  }

  private PriceRange range(SalesState sales, double[] published) {
    return new PriceRange(
        network, new SalesOutlook(network.scenario(), sales, seatShare()), published);
  }

  private static PriceList publish(PriceRange range, Solution solution) {
    return new PriceList(range.outlook(), range.rounded(solution.prices()), solution);
  }
}
