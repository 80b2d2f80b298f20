package farebox.server.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.kagkarlsson.scheduler.SchedulerState;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import farebox.engine.work.Progress;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskRunnerTest {
  private final BackgroundThreads threads = new BackgroundThreads();
  private final List<String> steps = new CopyOnWriteArrayList<>();
  private final SchedulerState.SettableSchedulerState scheduler =
      new SchedulerState.SettableSchedulerState();

  @AfterEach
  void stopTheWork() {
    threads.stop();
  }

  @Test
  void workInTheBackgroundFailsAsItWouldOnTheCallersThread() {
    var tooLarge = new StackOverflowError();

    assertThatThrownBy(
            () ->
                threads.call(
                    () -> {
                      throw tooLarge;
                    }))
        .isSameAs(tooLarge);
  }

  @Test
  void aStopHandsBackWorkThatNeverReportsProgress() {
    var end = new Semaphore(0);

    CompletionHandler<Void> outcome =
        run(
            progress -> {
              scheduler.setIsShuttingDown();
              end.acquireUninterruptibly();
            });
    end.release();

    assertThat(steps).containsExactly("handed back");
    assertThat(outcome).isNotInstanceOf(CompletionHandler.OnCompleteRemove.class);
  }

  @Test
  void aStopLetsCancelledWorkRollBackFirst() {
    run(
        progress -> {
          scheduler.setIsShuttingDown();
          try {
            while (true) {
              LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
              progress.report(0);
            }
          } finally {
            steps.add("rolled back");
          }
        });

    assertThat(steps).containsExactly("rolled back", "handed back");
  }

  @Test
  void aFailureDuringAStopIsNoFailureOfTheJob() {
    run(
        progress -> {
          scheduler.setIsShuttingDown();
          throw new IllegalStateException("The pool is closed");
        });

    assertThat(steps).containsExactly("handed back");
  }

  @Test
  void anyOtherFailureEndsTheTask() {
    CompletionHandler<Void> outcome =
        run(
            progress -> {
              throw new OutOfMemoryError();
            });

    assertThat(steps).singleElement().asString().contains("out of memory");
    assertThat(outcome).isInstanceOf(CompletionHandler.OnCompleteRemove.class);
  }

  private CompletionHandler<Void> run(Consumer<Progress> work) {
    var handler =
        new TaskHandler<String>() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public Optional<String> start(String id) {
            return Optional.of(id);
          }

          @Override
          public void work(String task, Progress progress) {
            work.accept(progress);
          }

          @Override
          public void handBack(String task) {
            steps.add("handed back");
          }

          @Override
          public void fail(String task, String reason) {
            steps.add(reason);
          }
        };
    var instance = new TaskInstance<Void>("test", "1");
    return new TaskRunner<>(handler, new ReentrantReadWriteLock(), threads)
        .task()
        .execute(
            instance,
            new ExecutionContext(scheduler, new Execution(Instant.EPOCH, instance), null, null));
  }
}
