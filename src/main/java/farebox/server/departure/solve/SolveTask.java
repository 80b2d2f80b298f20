package farebox.server.departure.solve;

import farebox.engine.live.LearntLevel;
import farebox.engine.live.LivePlan;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.PlanReading;
import farebox.engine.live.SolveInput;
import farebox.engine.work.Progress;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.booking.Bookings;
import farebox.server.departure.offer.PriceTables;
import farebox.server.job.TaskHandler;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Carries out the solve that is due for a stand-alone departure, and publishes its table. If
 * another falls due meanwhile, {@link SolveTimer} queues the task again.
 */
@Singleton
class SolveTask implements TaskHandler<StartedSolve> {

  private final SolveLifecycle lifecycle;
  private final Solver solver;
  private final PriceTables tables;
  private final Bookings bookings;

  SolveTask(SolveLifecycle lifecycle, Solver solver, PriceTables tables, Bookings bookings) {
    this.lifecycle = lifecycle;
    this.solver = solver;
    this.tables = tables;
    this.bookings = bookings;
  }

  @Override
  public String name() {
    return Departures.SOLVE_TASK;
  }

  @Override
  public Optional<StartedSolve> start(String id) {
    return lifecycle.start(Long.parseLong(id));
  }

  @Override
  public void handBack(StartedSolve work) {
    lifecycle.handBack(work);
  }

  @Override
  public void fail(StartedSolve work, String reason) {
    lifecycle.fail(work, reason);
  }

  @Override
  public void work(StartedSolve started, Progress progress) {
    StartedSolve work =
        started.tableToLearnFrom().map(last -> withLearntLevel(started, last)).orElse(started);
    Departure departure = work.departure();
    SolveInput basis = work.basis();
    LivePlan plan =
        solver.solve(
            work.scenario(),
            new Solver.Task(departure.revisionId(), departure.policy(), basis),
            progress);
    ActivePlan.FullSolve fullSolve =
        work.fullSolve(
            plan,
            () ->
                solver.wholeCurve(
                    work.scenario(), departure.revisionId(), departure.policy(), progress));
    PlanReading reading =
        plan.read(work.input(), fullSolve.expectedSales(), fullSolve.input().level());
    LoadForecast expected =
        LoadForecast.of(
            work.scenario(),
            work.input().tickets(),
            work.input().coaches().completedBy(work.scenario().supply(), reading.settledCoaches()),
            fullSolve.expectedSales(),
            work.input().daysLeft());
    lifecycle.succeed(work, new SolveLifecycle.Result(fullSolve, basis, reading, expected));
  }

  private StartedSolve withLearntLevel(StartedSolve work, ActivePlan.TableSource last) {
    Departure departure = work.departure();
    return work.with(
        LearntLevel.carry(
            work.scenario(),
            tables.onSale(departure).orElseThrow(),
            last.state(),
            bookings.between(departure, last.entries(), departure.sales().entries()),
            work.input()));
  }
}
