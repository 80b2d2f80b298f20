package farebox.engine.policy.baseline;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Description;
import farebox.engine.policy.Family;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.policy.Problem;
import farebox.engine.policy.coach.CoachSettlement;
import farebox.engine.policy.fluid.CoachRange;
import farebox.engine.policy.fluid.CommonPrices;
import farebox.engine.policy.fluid.ExpectedSales;
import farebox.engine.policy.fluid.FluidModel;
import farebox.engine.policy.fluid.PriceSchedule;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** No control: constant prices that ignore capacity, sold first come, first served. */
public final class FixedPricePolicy implements Policy {

  @Override
  public Description description() {
    return new Description(
        "fixed-price",
        "Fixed pricing",
        Family.GENERAL,
        "Holds the constant prices that would be best if seats never ran out, and sells first come, first served.");
  }

  @Override
  public Optional<String> obstacle(CompiledScenario scenario) {
    return Optional.empty();
  }

  @Override
  public boolean suggested() {
    return true;
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    var model = new FluidModel(scenario);
    double[] prices = new CommonPrices(model).ignoringCapacity(problem.sales(), problem.progress());
    PriceSchedule schedule = PriceSchedule.constant(scenario, prices);
    ExpectedSales expected = schedule.salesFrom(problem.sales().daysLeft());
    PlanReport report =
        schedule
            .report(PlanReport.builder(scenario, expected.revenue()), problem.sales().period())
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
