package farebox.server.intake;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.engine.model.InvalidInputException;
import farebox.engine.work.Workers;
import farebox.format.scenario.ScenarioJson;
import farebox.server.job.Job;
import farebox.server.job.ProgressRelay;
import farebox.server.scenario.Scenarios;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.core.json.Json;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Works an intake through. Each step locks it, and does nothing unless it is still under way with
 * the same settings, so a job that runs twice saves one scenario.
 */
@Singleton
class IntakeJob implements Job {
  private static final String NAME = "intake";
  private static final int MOST_ATTEMPTS = 5;
  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

  private final Instance<IntakeWork> kinds;
  private final Scenarios scenarios;

  IntakeJob(Instance<IntakeWork> kinds, Scenarios scenarios) {
    this.kinds = kinds;
    this.scenarios = scenarios;
  }

  /** A job that was cancelled may linger while the next starts, so each start has its own name. */
  static TaskInstance<Void> next(Intake intake) {
    return new TaskInstance<>(NAME, intake.id() + "/" + intake.kind() + "/" + intake.round());
  }

  @Override
  public Task<?> task() {
    return Tasks.custom(NAME, Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute(this::execute);
  }

  private CompletionHandler<Void> execute(TaskInstance<Void> instance, ExecutionContext context) {
    String job = instance.getId();
    try (var workers = Workers.allCores();
        var progress =
            new ProgressRelay(
                done ->
                    !context.getSchedulerState().isShuttingDown()
                        && step(job, intake -> intake.advance(done)))) {
      step(job, IntakeJob::start);
      if (step(job, intake -> {})) {
        IntakeWork work =
            kinds.stream()
                .filter(each -> job.contains(each.kind().name()))
                .findFirst()
                .orElseThrow();
        IntakeWork.Product product = work.work(intakeOf(job), workers, progress);
        step(job, intake -> finish(intake, product));
      }
    } catch (CancellationException stopped) {
      if (step(job, Intake::requeue)) {
        return (completion, operations) -> operations.reschedule(completion, Instant.now());
      }
    } catch (PersistenceException databaseAway) {
      // No fault of the intake's: the scheduler tries it again.
      throw databaseAway;
    } catch (InvalidInputException invalid) {
      step(job, intake -> intake.fail(String.valueOf(invalid.getMessage())));
    } catch (RuntimeException | VirtualMachineError failure) {
      Log.errorf(failure, "Intake %s failed", job);
      step(
          job,
          intake ->
              intake.fail("Farebox failed (" + failure + "). The server's log has the details."));
    }
    return new CompletionHandler.OnCompleteRemove<>();
  }

  private static void start(Intake intake) {
    if (intake.start() > MOST_ATTEMPTS) {
      intake.fail(
          "The process died "
              + MOST_ATTEMPTS
              + " times over it. It may need more memory than the machine has.");
    }
  }

  private void finish(Intake intake, IntakeWork.Product product) {
    intake.succeed(
        Json.encode(product.report()),
        product.saved() ? null : ScenarioJson.write(product.scenario().scenario()));
    if (product.saved()) {
      intake.savedAs(scenarios.createFor(intake.startedBy(), product.scenario()).scenario().id());
    }
  }

  /** Whether the job is still wanted, and so the change was made. */
  private static boolean step(String job, Consumer<Intake> change) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Optional<Intake> wanted =
                  Intake.<Intake>findByIdOptional(intakeOf(job), LockModeType.PESSIMISTIC_WRITE)
                      .filter(intake -> intake.isUnderWay() && next(intake).getId().equals(job));
              wanted.ifPresent(change);
              return wanted.isPresent();
            });
  }

  private static long intakeOf(String job) {
    return Long.parseLong(job.substring(0, job.indexOf('/')));
  }
}
