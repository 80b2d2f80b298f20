package farebox.server.departure.solve;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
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
import farebox.server.job.DurableTask;
import farebox.server.job.DurableTask.Outcome;
import farebox.server.job.Failures;
import farebox.server.job.Job;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Does whatever solve of a departure is due: a review by its control, or a solve from scratch. */
@Singleton
class SolveJob implements Job {

  private final SolveLifecycle lifecycle;
  private final DeskCache desks;
  private final Solver solver;

  SolveJob(SolveLifecycle lifecycle, DeskCache desks, Solver solver) {
    this.lifecycle = lifecycle;
    this.desks = desks;
    this.solver = solver;
  }

  @Override
  public Task<?> task() {
    return DurableTask.named(Departures.SOLVE_JOB, this::turn);
  }

  private Outcome turn(String id, ExecutionContext context) {
    try {
      lifecycle
          .start(Long.parseLong(id))
          .ifPresent(work -> attempt(work, context.getSchedulerState()));
    } catch (CancellationException stopping) {
      return Outcome.HANDED_BACK;
    }
    // If another solve has fallen due meanwhile, the timer queues this job again.
    return Outcome.OVER;
  }

  private void attempt(StartedSolve work, SchedulerState scheduler) {
    try {
      ActivePlan previous = work.previous();
      if (work.cause() == SolveCause.CHECKPOINT && previous != null) {
        desks.use(work.departure(), cached -> review(work, previous, cached));
      } else {
        solve(work, scheduler);
      }
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      if (failure instanceof CancellationException || Failures.comesFromTheDatabase(failure)) {
        throw failure;
      }
      lifecycle.fail(
          work, Failures.reasonFor("A solve of departure " + work.departure().id(), failure));
    }
  }

  private void solve(StartedSolve work, SchedulerState scheduler) {
    Progress untilShutdown =
        done -> {
          if (scheduler.isShuttingDown()) {
            throw new CancellationException();
          }
        };
    LiveDesk desk =
        solver.solve(work.scenario(), work.departure().policy(), work.input(), untilShutdown);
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
            fullSolve.outlook(),
            input.daysLeft()));
  }
}
