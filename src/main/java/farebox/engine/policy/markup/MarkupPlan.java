package farebox.engine.policy.markup;

import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Ladders;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A markup rule decides as requests come, so its report is the {@link TwoFarePlan} to judge it by.
 */
record MarkupPlan(Ladders ladders, MarkupRule rule, SalesState solvedFrom) implements Plan {

  @Override
  public Control open(SalesState sales) {
    return new MarkupRuleControl(ladders, rule, sales);
  }

  @Override
  public PlanReport report() {
    Supply supply = ladders.scenario().supply();
    Horizon horizon = ladders.scenario().horizon();
    List<TwoFarePlan> plans =
        IntStream.range(0, supply.productCount()).mapToObj(this::fluidPlan).toList();
    PlanReportBuilder report =
        PlanReport.builder(
                ladders.scenario(), plans.stream().mapToDouble(TwoFarePlan::revenue).sum())
            .openingPrices(this, solvedFrom)
            .bidPrices(
                resource ->
                    IntStream.of(supply.productsOn(resource))
                        .mapToDouble(product -> plans.get(product).bidPrice())
                        .sum());
    for (int product = 0; product < plans.size(); product++) {
      if (solvedFrom.fits(product, 1)) {
        report.note(plans.get(product).describe(supply.product(product).id(), horizon));
      }
    }
    return report.build();
  }

  private TwoFarePlan fluidPlan(int product) {
    int seatsLeft = solvedFrom.seatsLeft(ladders.scenario().supply().resourcesOf(product)[0]);
    return TwoFarePlan.of(
        ladders.scenario().horizon(), ladders.of(product), solvedFrom.daysLeft(), seatsLeft);
  }
}
