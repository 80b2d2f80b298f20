package farebox.server.intake;

import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import farebox.engine.work.Workers;
import farebox.format.scenario.ScenarioJson;
import farebox.server.job.DurableTask;
import farebox.server.job.DurableTask.Outcome;
import farebox.server.job.Failures;
import farebox.server.job.Job;
import farebox.server.job.ProgressRelay;
import farebox.server.scenario.Scenarios;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.core.json.Json;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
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
  private static final int MAX_ATTEMPTS = 5;

  private final Instance<IntakeWork> kinds;
  private final Scenarios scenarios;

  IntakeJob(Instance<IntakeWork> kinds, Scenarios scenarios) {
    this.kinds = kinds;
    this.scenarios = scenarios;
  }

  /** A job that was cancelled may linger while the next starts, so each round has its own id. */
  private record Round(long intake, int number) {
    static Round of(Intake intake) {
      return new Round(intake.id(), intake.round());
    }

    static Round withId(String id) {
      String[] parts = id.split("/", -1);
      return new Round(Long.parseLong(parts[0]), Integer.parseInt(parts[1]));
    }

    String id() {
      return intake + "/" + number;
    }
  }

  static TaskInstance<Void> next(Intake intake) {
    return new TaskInstance<>(NAME, Round.of(intake).id());
  }

  @Override
  public Task<?> task() {
    return DurableTask.named(NAME, (id, context) -> turn(Round.withId(id), context));
  }

  private Outcome turn(Round round, ExecutionContext context) {
    try {
      step(round, IntakeJob::start)
          .filter(Intake::isUnderWay)
          .ifPresent(intake -> attempt(round, workOn(intake), context));
    } catch (CancellationException stopped) {
      return step(round, Intake::requeue).isPresent() ? Outcome.HANDED_BACK : Outcome.OVER;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      if (Failures.comesFromTheDatabase(failure)) {
        throw failure;
      }
      step(round, intake -> intake.fail(Failures.reasonFor("Intake " + intake.id(), failure)));
    }
    return Outcome.OVER;
  }

  private IntakeWork workOn(Intake intake) {
    return kinds.stream().filter(work -> work.kind() == intake.kind()).findFirst().orElseThrow();
  }

  private void attempt(Round round, IntakeWork work, ExecutionContext context) {
    try (var workers = Workers.allCores();
        var progress =
            new ProgressRelay(
                done ->
                    !context.getSchedulerState().isShuttingDown()
                        && step(round, intake -> intake.advance(done)).isPresent())) {
      IntakeWork.Product product = work.work(round.intake(), workers, progress);
      step(round, intake -> finish(intake, product));
    }
  }

  private static void start(Intake intake) {
    if (intake.start() > MAX_ATTEMPTS) {
      intake.fail(
          "The process died "
              + MAX_ATTEMPTS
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

  /** The intake after the change; empty, and unchanged, if this round is no longer wanted. */
  private static Optional<Intake> step(Round round, Consumer<Intake> change) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Optional<Intake> wanted =
                  Intake.<Intake>findByIdOptional(round.intake(), LockModeType.PESSIMISTIC_WRITE)
                      .filter(intake -> intake.isUnderWay() && Round.of(intake).equals(round));
              wanted.ifPresent(change);
              return wanted;
            });
  }
}
