package farebox.engine.live;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesDesk;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Objects;

/** A policy that is solved for a departure on sale. It never changes, so threads share it. */
public final class LivePlan {
  private final CompiledScenario forecast;
  private final CompiledScenario scenario;
  private final SolveInput basis;
  private final Plan plan;

  private LivePlan(
      CompiledScenario forecast, CompiledScenario scenario, SolveInput basis, Plan plan) {
    this.forecast = forecast;
    this.scenario = scenario;
    this.basis = basis;
    this.plan = plan;
  }

  public static LivePlan solve(
      CompiledScenario forecast,
      PolicyChoice choice,
      SolveInput basis,
      Workers workers,
      Progress progress) {
    Policy policy =
        Catalogue.requirePolicy(choice.id(), choice.settings(), basis.applyTo(forecast), "policy");
    CompiledScenario scenario = basis.restrict(forecast);
    var problem =
        Problem.from(scenario, basis.inventory(scenario))
            .with(choice.settings())
            .using(workers, progress);
    return new LivePlan(forecast, scenario, basis, policy.solve(problem));
  }

  /**
   * What to solve from for a state. The dynamic programs of {@code auto} hold at every later time,
   * so all departures that have sold nothing can share those from the opening of sales.
   */
  public static SolveInput basisFor(
      CompiledScenario forecast, PolicyChoice choice, SolveInput state) {
    SolveInput opening = SolveInput.opening(forecast);
    return choice.id().equals(AutoPolicy.ID)
            && !forecast.priceRules().neverDecrease()
            && state.at(opening.daysLeft()).equals(opening)
            && AutoPolicy.valuesSeats(forecast)
        ? opening
        : state;
  }

  /** The sales that it expects from a state on, under these rules. */
  public ExpectedSales expectedSales(SolveInput state, OfferRules rules) {
    return new SalesProjection(scenario, plan, state, rules).run();
  }

  /**
   * Reads its prices into a table, from a state no earlier than its basis to its next checkpoint.
   *
   * @param expected the sales that the table is to be most accurate for
   * @param expectedLevel the level at which those are expected
   */
  public PlanReading read(SolveInput state, ExpectedSales expected, double expectedLevel) {
    Inventory start = state.inventory(scenario);
    boolean learns = plan.learnsFrom().isPresent();
    double spread = Objects.requireNonNullElse(state.levelSpread(), scenario.levelSpread());
    if (learns) {
      double shape = LevelEstimate.withSpread(spread).shape();
      start.setLevel(new LevelEstimate(shape, shape * basis.level() / state.level()));
    }
    var desk = new SalesDesk(scenario, plan, Inventory.snapshot(scenario, start));
    // A decision that is due, such as that on the coaches, is taken now.
    desk.advanceTo(state.daysLeft());
    var probe = new TableProbe(forecast.supply(), scenario, plan, start, expected);
    TableProbe.Result read = probe.run(desk.nextReview(), basis.level() / expectedLevel);
    boolean exact = !read.followsSeats() || (forecast.supply().resourceCount() == 1 && !learns);
    double toCome = expected.tickets().last() - expected.tickets().at(state.daysLeft());
    return new PlanReading(
        read.table(),
        learns ? state.withLevel(state.level(), spread) : state,
        desk.coachesSettled() ? desk.coaches() : List.of(),
        desk.nextReview(),
        read.expires(),
        TableLife.of(
            forecast.supply(),
            new Seats(forecast.supply(), state.tickets(), state.coaches()),
            toCome / expected.spread().party(),
            !exact));
  }
}
