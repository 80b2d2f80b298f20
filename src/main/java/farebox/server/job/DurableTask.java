package farebox.server.job;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;

/** A task that stays queued until a turn at it ends in good order, and says that it is over. */
public final class DurableTask {
  private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

  /** How a turn ended. One that throws, or whose process dies, is taken again too. */
  public enum Outcome {
    /** It is done, has failed for good, or is no longer wanted. */
    OVER,
    /** This process is stopping, so the next free one takes it. */
    HANDED_BACK
  }

  private DurableTask() {}

  /** The turn is given the id under which its job was queued. */
  public static Task<Void> named(String name, BiFunction<String, ExecutionContext, Outcome> turn) {
    return Tasks.custom(name, Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
        .onDeadExecutionRevive()
        .execute((job, context) -> after(turn.apply(job.getId(), context)));
  }

  private static CompletionHandler<Void> after(Outcome outcome) {
    return switch (outcome) {
      case OVER -> new CompletionHandler.OnCompleteRemove<>();
      case HANDED_BACK ->
          (completion, operations) -> operations.reschedule(completion, Instant.now());
    };
  }
}
