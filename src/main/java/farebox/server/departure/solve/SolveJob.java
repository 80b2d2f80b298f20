package farebox.server.departure.solve;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.engine.live.Basis;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.Prospect;
import farebox.engine.model.InvalidInputException;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.sales.Formation;
import farebox.engine.work.Progress;
import farebox.server.departure.Cause;
import farebox.server.departure.Departures;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.offer.Replica;
import farebox.server.departure.offer.Replicas;
import farebox.server.departure.offer.Solver;
import farebox.server.job.Job;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Does whatever solve of a departure is due: a review by its control, or a solve from scratch. */
@Singleton
class SolveJob implements Job {
  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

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
    return Tasks.custom(Departures.SOLVE_JOB, Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute(this::execute);
  }

  private CompletionHandler<Void> execute(TaskInstance<Void> job, ExecutionContext context) {
    Assignment work = lifecycle.start(Long.parseLong(job.getId())).orElse(null);
    try {
      if (work != null) {
        attempt(work, context.getSchedulerState());
      }
    } catch (CancellationException stopping) {
      return (completion, operations) -> operations.reschedule(completion, Instant.now());
    }
    // If another solve has fallen due meanwhile, the timer queues this job again.
    return new CompletionHandler.OnCompleteRemove<>();
  }

  private void attempt(Assignment work, SchedulerState scheduler) {
    try {
      PlanInForce previous = work.previous();
      if (work.cause() == Cause.CHECKPOINT && previous != null) {
        replicas.use(work.departure(), replica -> review(work, previous, replica));
      } else {
        solve(work, scheduler);
      }
    } catch (CancellationException | PersistenceException notItsFault) {
      throw notItsFault;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      lifecycle.fail(work, reasonFor(work, failure));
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

  private static String reasonFor(Assignment work, Throwable failure) {
    if (failure instanceof InvalidInputException || failure instanceof SolveFailedException) {
      return String.valueOf(failure.getMessage());
    }
    Log.errorf(failure, "A solve of departure %d failed", work.departure().id());
    return "Farebox failed (" + failure + "). The server's log has the details.";
  }
}
