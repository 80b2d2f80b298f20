package farebox.server.departure.solve;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
import farebox.engine.live.Basis;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.Prospect;
import farebox.engine.sales.Formation;
import farebox.engine.work.Progress;
import farebox.server.departure.Cause;
import farebox.server.departure.Departures;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.offer.Replica;
import farebox.server.departure.offer.Replicas;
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
  private final Replicas replicas;
  private final Solver solver;

  SolveJob(SolveLifecycle lifecycle, Replicas replicas, Solver solver) {
    this.lifecycle = lifecycle;
    this.replicas = replicas;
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

  private void attempt(Assignment work, SchedulerState scheduler) {
    try {
      PlanInForce previous = work.previous();
      if (work.cause() == Cause.CHECKPOINT && previous != null) {
        replicas.use(work.departure(), replica -> review(work, previous, replica));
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

  private void solve(Assignment work, SchedulerState scheduler) {
    Progress untilShutdown =
        done -> {
          if (scheduler.isShuttingDown()) {
            throw new CancellationException();
          }
        };
    LiveDesk desk =
        solver.solve(work.scenario(), work.departure().policy(), work.basis(), untilShutdown);
    SolveLifecycle.Result result = resultOf(work, desk, work.footing(desk), List.of());
    replicas.use(
        work.departure(),
        replica -> {
          if (lifecycle.succeed(work, result)) {
            replica.adopt(desk, result.footing());
          }
        });
  }

  private void review(Assignment work, PlanInForce plan, Replica replica) {
    LiveDesk desk = replicas.catchUp(replica, work.departure(), plan);
    List<PlanInForce.Review> reviews = new ArrayList<>(plan.reviews());
    reviews.add(replica.review(work.basis().daysLeft()));
    if (!lifecycle.succeed(work, resultOf(work, desk, plan.footing(), reviews))) {
      replica.discard();
    }
  }

  private static SolveLifecycle.Result resultOf(
      Assignment work,
      LiveDesk desk,
      PlanInForce.Footing footing,
      List<PlanInForce.Review> reviews) {
    Basis basis = work.basis();
    List<Formation> settled = desk.settledCoaches();
    return new SolveLifecycle.Result(
        footing,
        reviews,
        desk.look(basis.daysLeft()),
        settled,
        desk.nextCheckpoint(),
        Prospect.of(
            work.scenario(),
            basis.tickets(),
            basis.coaches().completedBy(work.scenario().supply(), settled),
            footing.outlook(),
            basis.daysLeft()));
  }
}
