package farebox.engine.live;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesDesk;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link SalesDesk} for real sales. It differs from the simulator's in two ways: it is told of
 * sales rather than asked, and it holds a review only when told to. Until then its clock waits just
 * short of the checkpoint, so a review's result does not depend on how late its job ran. One thread
 * uses it at a time.
 */
public final class LiveDesk {
  private final CompiledScenario scenario;
  private final SolveInput input;
  private final Plan plan;
  private final SalesDesk desk;

  private LiveDesk(CompiledScenario scenario, SolveInput input, Plan plan) {
    this.scenario = scenario;
    this.input = input;
    this.plan = plan;
    desk = new SalesDesk(scenario, plan, input.inventory(scenario));
  }

  /** Solves a policy from an input, and opens its control there. */
  public static LiveDesk solve(
      CompiledScenario forecast,
      PolicyChoice choice,
      SolveInput input,
      Workers workers,
      Progress progress) {
    Policy policy =
        Catalogue.requirePolicy(choice.id(), choice.settings(), input.applyTo(forecast), "policy");
    CompiledScenario scenario = input.restrict(forecast);
    var problem =
        Problem.from(scenario, input.inventory(scenario))
            .with(choice.settings())
            .using(workers, progress);
    return new LiveDesk(scenario, input, policy.solve(problem));
  }

  /** The same plan with a new control, which has seen nothing since the solve. */
  public LiveDesk reopened() {
    return new LiveDesk(scenario, input, plan);
  }

  public void enter(Sale sale) {
    advanceTo(sale.daysLeft());
    desk.enter(sale.product(), sale.seats());
  }

  /** Holds every review that is due by this time. */
  public void review(double daysLeft) {
    desk.advanceTo(daysLeft);
  }

  /** The days left at the next review, or {@link Control#NEVER}. */
  public double nextCheckpoint() {
    return desk.nextReview();
  }

  /** What a customer who comes now is offered, by product. */
  public PolicyPrices request(double daysLeft) {
    advanceTo(daysLeft);
    desk.request();
    return look(daysLeft);
  }

  /** The prices as they stand, by product. Unlike a request, looking moves none. */
  public PolicyPrices look(double daysLeft) {
    advanceTo(daysLeft);
    double[] prices = new double[scenario.supply().productCount()];
    Arrays.setAll(prices, product -> desk.price(product, 1));
    return new PolicyPrices(
        prices, IntStream.range(0, prices.length).filter(desk::isClosedForGood).toArray());
  }

  /** The input of the next solve, with the level that this plan has learnt, if it learns one. */
  public SolveInput handOver(SolveInput next) {
    advanceTo(next.daysLeft());
    LevelEstimate learnt = desk.level();
    return learnt.isCertain()
        ? next
        : new SolveInput(
            next.daysLeft(),
            next.tickets(),
            input.level() * learnt.mean(),
            next.coaches(),
            next.published(),
            learnt.spread());
  }

  /** The coaches, if the policy has chosen them for good; else empty. */
  public List<Formation> settledCoaches() {
    return desk.coachesSettled() ? desk.coaches() : List.of();
  }

  /** The sales that the plan expects from its input on, under these rules. */
  public ExpectedSales expectedSales(OfferRules rules) {
    return new SalesProjection(scenario, plan, input, rules).run();
  }

  private void advanceTo(double daysLeft) {
    desk.advanceTo(Math.max(daysLeft, Math.nextUp(desk.nextReview())));
  }
}
