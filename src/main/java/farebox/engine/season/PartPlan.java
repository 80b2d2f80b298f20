package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.controls.Controls;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A policy's plan for one part, and the state of one date.
 *
 * @param scenario the one whose level the plan and the state take as 1
 */
record PartPlan(CompiledScenario scenario, Plan plan, Inventory sales) {

  /** The controls for so many days, with a guard for each product. */
  Controls controls(List<ProductGuard> guards, double days) {
    return Controls.of(
        scenario, new GuardedPlan(scenario, plan, guards), sales, sales.daysLeft() - days);
  }

  /** What the plan itself would charge now. */
  double openingPrice(int product) {
    return new SalesDesk(scenario, plan, Inventory.snapshot(scenario, sales)).price(product, 1);
  }

  /** Null if the policy values no seats. */
  @Nullable Double bidPrice(int resource) {
    Resource seats = scenario.supply().resource(resource);
    return plan.seatValues()
        .map(values -> values.of(resource, sales))
        .or(
            () ->
                plan.report().bidPrices().stream()
                    .filter(bid -> bid.leg().equals(seats.leg().id()))
                    .filter(bid -> bid.cabin().equals(seats.cabin()))
                    .map(PlanReport.BidPrice::value)
                    .findFirst())
        .orElse(null);
  }
}
