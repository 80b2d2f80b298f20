package farebox.engine.policy.baseline;

import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSales;
import farebox.engine.solver.fluid.PriceSchedule;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What the baselines share: they plan neither seats nor coaches, and run the coaches that sell. */
final class BaselinePlans {

  private BaselinePlans() {}

  /** The plan that holds these prices until departure. */
  static Plan constant(FluidModel model, SalesState from, double[] prices) {
    return Plan.of(
        sales -> new ConstantPrices(model, prices, sales), report(model, from, prices).build());
  }

  /** Reports what these prices would sell if they held and seats never ran out. */
  static PlanReportBuilder report(FluidModel model, SalesState sales, double[] prices) {
    PriceSchedule schedule = PriceSchedule.constant(model.scenario(), prices);
    FluidSales expected = schedule.salesFrom(sales.daysLeft());
    return PlanReport.builder(model.scenario(), expected.revenue())
        .schedule(schedule, sales.period())
        .coaches(settle(model, product -> sales.ticketsSold(product) + expected.tickets(product)));
  }

  static List<Formation> settle(FluidModel model, IntToDoubleFunction tickets) {
    List<CoachRange> ranges = CoachRange.free(model.scenario().supply());
    return ranges.isEmpty()
        ? List.of()
        : new CoachSettlement(model, tickets).formations(ranges, CoachSettlement.Rounding.DOWN);
  }

  private record ConstantPrices(FluidModel model, double[] prices, SalesState sales)
      implements Control {
    @Override
    public boolean onlyRises() {
      return true;
    }

    @Override
    public double price(int product) {
      return prices[product];
    }

    @Override
    public double steadyUntil() {
      return NEVER;
    }

    @Override
    public List<Formation> coaches() {
      return settle(model, sales::ticketsSold);
    }
  }
}
