package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.method.Requirement;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidResolver;
import farebox.engine.solver.fluid.FluidSolution;
import java.util.Arrays;
import java.util.List;

/** Sells under a {@link RepricingPlan}. Only a train that is full closes. */
final class RepricingControl implements Control {

  /** The coaches are weighed up again at every so many re-solves, with so many trials. */
  private static final int RESOLVES_PER_COACH_REVIEW = 6;

  private static final int COACH_TRIALS = 8;

  private final RepricingPlan plan;
  private final CompiledScenario scenario;
  private final FluidModel model;
  private final FluidResolver resolver;
  private final SalesState sales;
  private WholeCoaches current;
  private double[] prices;
  private double nextResolve;
  private int resolves;

  RepricingControl(RepricingPlan plan, SalesState sales) {
    this.plan = plan;
    this.scenario = plan.scenario();
    this.model = plan.common().model();
    this.resolver = new FluidResolver(model);
    this.sales = sales;
    current = plan.start().seating(scenario.supply(), sales);
    // A control that opens after a re-solve was due catches up on it.
    nextResolve = plan.reviews().after(plan.solvedFrom().daysLeft());
    prices = new double[0];
    review();
  }

  @Override
  public double price(int product) {
    return prices[product];
  }

  /** Its prices change only at reviews. */
  @Override
  public double steadyUntil() {
    return NEVER;
  }

  @Override
  public double nextReview() {
    double nextPeriod = scenario.horizon().end(sales.period());
    return Math.max(nextResolve, nextPeriod > 0 ? nextPeriod : NEVER);
  }

  @Override
  public void review() {
    if (nextResolve >= sales.daysLeft()) {
      current = current.reviewed(resolver, sales);
      resolves++;
      if (!plan.fixCoaches() && resolves % RESOLVES_PER_COACH_REVIEW == 0) {
        current = current.improved(model, sales, COACH_TRIALS, false);
      }
      nextResolve = plan.reviews().after(sales.daysLeft());
    }
    prices = bestPrices();
  }

  /**
   * A price that may not fall again must not be above what suits the rest of the horizon. Taking
   * the lower of two lists could break a rule between products, so with such rules one list holds.
   */
  private double[] bestPrices() {
    FluidSolution solution = current.solution().withCostsTimes(plan.bidPriceScale());
    if (!scenario.priceRules().neverDecrease()) {
      return plan.common().inPeriod(sales.period(), solution);
    }
    double[] lasting = plan.common().untilDeparture(sales, solution);
    if (Requirement.NO_RULES_BETWEEN_PRODUCTS.isMet(scenario)) {
      double[] now = plan.common().inPeriod(sales.period(), solution);
      Arrays.setAll(lasting, product -> Math.min(lasting[product], now[product]));
    }
    return lasting;
  }

  @Override
  public int seatLimit(int resource) {
    int train = scenario.supply().resource(resource).train();
    return train == Resource.NO_TRAIN
        ? Integer.MAX_VALUE
        : current.formations().get(train).reserved()
            * scenario.supply().trains().get(train).coaches().seats();
  }

  @Override
  public boolean coachesSettled() {
    return plan.fixCoaches();
  }

  @Override
  public List<Formation> coaches() {
    return plan.fixCoaches()
        ? current.formations()
        : new CoachSettlement(model, sales::ticketsSold)
            .formations(CoachRange.free(scenario.supply()), CoachSettlement.Rounding.CHEAPEST);
  }
}
