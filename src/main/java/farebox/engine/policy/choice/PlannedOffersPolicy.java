package farebox.engine.policy.choice;

import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.sales.ControlSource;
import farebox.engine.solver.assortment.ChoiceProgram;
import farebox.engine.solver.assortment.FareMarkets;

/** Makes the offers of the {@link ChoiceProgram}, each for its planned time. */
public final class PlannedOffersPolicy extends Policy {

  public PlannedOffersPolicy() {
    super(
        new Description(
            "cdlp",
            "Planned offer sets",
            Family.CHOICE,
            "Opens each set of products that the choice-based linear program uses for its planned time, whatever sells."),
        ChoiceScenarios::policyObstacle);
  }

  @Override
  public Plan solve(Problem problem) {
    var markets = new FareMarkets(problem.scenario());
    ChoiceProgram.Solution solved =
        ChoiceProgram.solve(markets, problem.sales(), problem.progress());
    var schedule = new OfferSchedule(problem, markets, solved.timeShares());
    ControlSource controls = sales -> product -> schedule.price(product, sales);
    return Plan.of(
        controls,
        PlanReport.builder(problem.scenario(), solved.value())
            .openingPrices(controls, problem.sales())
            .bidPrices(resource -> solved.bidPrices()[resource])
            .build());
  }
}
