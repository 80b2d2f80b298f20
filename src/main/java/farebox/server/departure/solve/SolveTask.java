package farebox.server.departure.solve;

import farebox.engine.live.LiveDesk;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.SolveInput;
import farebox.engine.sales.Formation;
import farebox.engine.work.Progress;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departures;
import farebox.server.departure.SolveCause;
import farebox.server.departure.offer.CachedDesk;
import farebox.server.departure.offer.DeskCache;
import farebox.server.departure.offer.Solver;
import farebox.server.job.TaskHandler;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Carries out the solve that is due for a departure: a review at a checkpoint, or a full solve. If
 * another falls due meanwhile, {@link SolveTimer} queues the task again.
 */
@Singleton
class SolveTask implements TaskHandler<StartedSolve> {

  private final SolveLifecycle lifecycle;
  private final DeskCache desks;
  private final Solver solver;

  SolveTask(SolveLifecycle lifecycle, DeskCache desks, Solver solver) {
    this.lifecycle = lifecycle;
    this.desks = desks;
    this.solver = solver;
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
  public void work(StartedSolve work, Progress progress) {
    ActivePlan previous = work.previous();
    if (work.cause() == SolveCause.CHECKPOINT && previous != null) {
      desks.use(work.departure(), cached -> review(work, previous, cached));
    } else {
      solve(work.planToLearnFrom().map(plan -> withLearntLevel(work, plan)).orElse(work), progress);
    }
  }

  private StartedSolve withLearntLevel(StartedSolve work, ActivePlan previous) {
    var input = new AtomicReference<>(work.input());
    desks.use(
        work.departure(),
        cached ->
            input.set(desks.catchUp(cached, work.departure(), previous).handOver(work.input())));
    return work.with(Objects.requireNonNull(input.get()));
  }

  private void solve(StartedSolve work, Progress progress) {
    LiveDesk desk =
        solver.solve(work.scenario(), work.departure().policy(), work.input(), progress);
    SolveLifecycle.Result result = resultOf(work, desk, work.fullSolve(desk), List.of());
    desks.use(
        work.departure(),
        cached -> {
          if (lifecycle.succeed(work, result)) {
            cached.adopt(desk, result.fullSolve());
          }
        });
  }

  private void review(StartedSolve work, ActivePlan plan, CachedDesk cached) {
    LiveDesk desk = desks.catchUp(cached, work.departure(), plan);
    List<ActivePlan.Review> reviews = new ArrayList<>(plan.reviews());
    reviews.add(cached.review(work.input().daysLeft()));
    if (!lifecycle.succeed(work, resultOf(work, desk, plan.fullSolve(), reviews))) {
      cached.discard();
    }
  }

  private static SolveLifecycle.Result resultOf(
      StartedSolve work,
      LiveDesk desk,
      ActivePlan.FullSolve fullSolve,
      List<ActivePlan.Review> reviews) {
    SolveInput input = work.input();
    List<Formation> settled = desk.settledCoaches();
    return new SolveLifecycle.Result(
        fullSolve,
        reviews,
        desk.look(input.daysLeft()),
        settled,
        desk.nextCheckpoint(),
        LoadForecast.of(
            work.scenario(),
            input.tickets(),
            input.coaches().completedBy(work.scenario().supply(), settled),
            fullSolve.expectedSales(),
            input.daysLeft()));
  }
}
