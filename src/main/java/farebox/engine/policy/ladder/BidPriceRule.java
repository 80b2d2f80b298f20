package farebox.engine.policy.ladder;

import farebox.engine.compiled.Ladder;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Allocation;
import farebox.engine.solver.ladder.Ladders;
import java.util.Arrays;

/**
 * Charges each seat at the dual of its leg, and offers the fare that then earns most (Barz et al.,
 * equation 4).
 */
abstract class BidPriceRule implements FareChoice {

  private final Ladders ladders;
  private final Allocation allocation;

  private BidPriceRule(Ladders ladders, Allocation allocation) {
    this.ladders = ladders;
    this.allocation = allocation;
  }

  /** The static program's duals. Each product holds one fare, the best for all the demand left. */
  static FareChoice solveStatic(Ladders ladders, SalesState from) {
    Allocation allocation = ladders.solveStatic(from);
    double[] fares = new double[ladders.scenario().supply().productCount()];
    Arrays.setAll(
        fares,
        product -> {
          Ladder ladder = ladders.of(product);
          return ladder.bestFare(ladder.demandLeft(from.daysLeft()), allocation.seatCost(product));
        });
    return new BidPriceRule(ladders, allocation) {
      @Override
      public double price(int product, SalesState sales) {
        return fares[product];
      }
    };
  }

  /** The dynamic program's duals. Fares follow each period's own willingness to pay. */
  static FareChoice solveDynamic(Ladders ladders, SalesState from) {
    Allocation allocation = ladders.solveDynamic(from);
    return new BidPriceRule(ladders, allocation) {
      @Override
      public double price(int product, SalesState sales) {
        Ladder ladder = ladders.of(product);
        return ladder.bestFare(ladder.demandIn(sales.period()), allocation.seatCost(product));
      }
    };
  }

  @Override
  public PlanReportBuilder describe() {
    return PlanReport.builder(ladders.scenario(), allocation.objective())
        .bidPrices(allocation::bidPrice);
  }
}
