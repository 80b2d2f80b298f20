package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSales;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.solver.fluid.PostedPrices;
import farebox.engine.solver.fluid.PriceSchedule;
import farebox.engine.work.Progress;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;

/**
 * How many tickets each resource should hold, by the binomial overbooking model (Talluri and van
 * Ryzin, chapter 4). One more is worth selling while it earns more than the chance that its holder
 * finds no seat, times what that costs.
 */
final class Overbooking {

  /**
   * Where prices are chosen, the last ticket is sold by charging others less too. So it is taken to
   * earn this share of its margin, unless the bid price says more. A dynamic program needs no such
   * guess, since it weighs each ticket against its {@link #losses}.
   */
  private static final double MARGINAL_SHARE = 0.5;

  /** A bid price often equals a fare. Scaling it down keeps that fare on sale. */
  private static final double TIE_BREAKING_SCALE = 0.9;

  private final Supply supply;
  private final double turnUp;
  private final double party;

  /** By resource: the chance of finding no seat at which one more ticket just pays. */
  private final double[] tolerableRisk;

  /** By resource: what a passenger who is left behind costs, with the refund. */
  private final double[] lossIfDenied;

  private final double marginalShare;

  /** For a scenario that is net of cancellations. */
  Overbooking(CompiledScenario scenario, SalesState sales, boolean byDynamicProgram) {
    marginalShare = byDynamicProgram ? 1 : MARGINAL_SHARE;
    lossIfDenied = new double[scenario.supply().resourceCount()];
    supply = scenario.supply();
    turnUp = 1 - scenario.source().forecast().noShows().share();
    party = scenario.demand().meanPartyOfACustomer();
    tolerableRisk = supply.isOverbooked() ? tolerableRisks(scenario, sales) : new double[0];
  }

  /**
   * The values come from the fluid plan that just fills the seats, whose smoothing may overstate a
   * bid price.
   */
  private double[] tolerableRisks(CompiledScenario scenario, SalesState sales) {
    Inventory filling = Inventory.snapshot(scenario, sales);
    for (int index = 0; index < supply.resourceCount(); index++) {
      filling.limit(
          index,
          (int)
              Math.min(supply.capacity(index), Math.ceil(supply.resource(index).seats() / turnUp)));
    }
    var model = new FluidModel(scenario);
    FluidSolution fluid =
        new FluidSolver(model, filling, CoachRange.free(supply))
            .estimate(Accuracy.COARSE, Progress.NONE);
    double[] prices =
        new PostedPrices(model).untilDeparture(sales, fluid.withCostsTimes(TIE_BREAKING_SCALE));
    FluidSales expected = PriceSchedule.constant(scenario, prices).salesFrom(sales.daysLeft());
    return IntStream.range(0, supply.resourceCount())
        .mapToDouble(
            resource ->
                tolerableRisk(
                    scenario, resource, fluid.bidPrices()[resource] - fluid.smoothing(), expected))
        .toArray();
  }

  private double tolerableRisk(
      CompiledScenario scenario, int resource, double bidPrice, FluidSales expected) {
    double deniedCost = scenario.source().forecast().noShows().deniedCost();
    double tickets = 0;
    double earned = 0;
    double lost = 0;
    for (int product : supply.productsOn(resource)) {
      double sold = expected.tickets(product);
      if (sold > 0) {
        boolean chosen = supply.lowestPrice(product) < supply.highestPrice(product);
        tickets += sold;
        earned +=
            expected.revenue(product)
                * (chosen ? marginalShare : 1)
                / supply.resourcesOf(product).length;
        lost += expected.takings(product) + sold * (deniedCost - supply.product(product).cost());
      }
    }
    lossIfDenied[resource] = tickets == 0 ? 0 : Math.max(0, lost / tickets);
    return tickets == 0
        ? 0
        : Math.max(bidPrice * tickets, earned) / Math.max(Double.MIN_NORMAL, turnUp * lost);
  }

  /**
   * The most tickets to hold, within the selling limit, while this share of them will yet be
   * cancelled.
   */
  int limit(int index, double toBeCancelled) {
    Resource resource = supply.resource(index);
    if (!resource.isOverbooked()) {
      return resource.capacity();
    }
    int pays = resource.seats();
    int tooMany = resource.capacity() + 1;
    while (tooMany - pays > 1) {
      int middle = (pays + tooMany) / 2;
      if (chanceOfNoSeat(middle - 1, resource.seats(), turnUp * (1 - toBeCancelled))
          < tolerableRisk[index]) {
        pays = middle;
      } else {
        tooMany = middle;
      }
    }
    return pays;
  }

  /** By resource and tickets held at departure, what those left behind are expected to cost. */
  double[][] losses() {
    double[][] losses = new double[supply.resourceCount()][];
    for (int index = 0; index < losses.length; index++) {
      int seats = supply.resource(index).seats();
      losses[index] = new double[supply.resource(index).isOverbooked() ? limit(index, 0) + 1 : 1];
      for (int held = seats + 1; held < losses[index].length; held++) {
        losses[index][held] =
            losses[index][held - 1]
                + turnUp * chanceOfNoSeat(held - 1, seats, turnUp) * lossIfDenied[index];
      }
    }
    return losses;
  }

  /**
   * The chance that the holders of so many tickets fill the seats. Parties come or stay away as
   * one.
   */
  private double chanceOfNoSeat(int held, int seats, double comes) {
    return seats == 0 || comes == 1
        ? 1
        : Beta.regularizedBeta(comes, seats / party, (held - seats + 1) / party);
  }
}
