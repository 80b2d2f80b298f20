package farebox.engine.policy.baseline;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSales;
import farebox.engine.solver.fluid.PostedPrices;
import farebox.engine.solver.fluid.PriceSchedule;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** No control: constant prices that ignore capacity, sold first come, first served. */
public final class FixedPricePolicy extends Policy {

  public FixedPricePolicy() {
    super(
        new Description(
            "fixed-price",
            "Fixed pricing",
            Family.GENERAL,
            "Holds the constant prices that would be best if seats never ran out, and sells first come, first served."));
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    var model = new FluidModel(scenario);
    double[] prices = new PostedPrices(model).ignoringCapacity(problem.sales(), problem.progress());
    PriceSchedule schedule = PriceSchedule.constant(scenario, prices);
    FluidSales expected = schedule.salesFrom(problem.sales().daysLeft());
    PlanReport report =
        PlanReport.builder(scenario, expected.revenue())
            .schedule(schedule, problem.sales().period())
            .coaches(
                settle(
                    model,
                    product -> problem.sales().ticketsSold(product) + expected.tickets(product)))
            .build();
    return new FixedPrices(model, prices, report);
  }

  private static List<Formation> settle(FluidModel model, IntToDoubleFunction tickets) {
    List<CoachRange> ranges = CoachRange.free(model.scenario().supply());
    return ranges.isEmpty()
        ? List.of()
        : new CoachSettlement(model, tickets).formations(ranges, CoachSettlement.Rounding.DOWN);
  }

  private record FixedPrices(FluidModel model, double[] prices, PlanReport report) implements Plan {

    @Override
    public Control open(SalesState sales) {
      return new Control() {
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
      };
    }
  }
}
