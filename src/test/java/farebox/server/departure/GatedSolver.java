package farebox.server.departure;

import static org.awaitility.Awaitility.await;

import com.github.kagkarlsson.scheduler.task.Task;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.LivePlan;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.work.Progress;
import farebox.server.departure.solve.Solver;
import io.quarkus.test.junit.QuarkusMock;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** The real solver, which a test can hold up or make fail. It lasts for one test. */
public final class GatedSolver extends Solver {
  private final Semaphore gate = new Semaphore(1);
  private volatile boolean failing;

  public static GatedSolver install() {
    var solver = new GatedSolver();
    QuarkusMock.installMockForType(solver, Solver.class);
    return solver;
  }

  public void hold() {
    gate.acquireUninterruptibly();
  }

  public void awaitSolve() {
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofMinutes(1))
        .until(gate::hasQueuedThreads);
  }

  int waiting() {
    return gate.getQueueLength();
  }

  public void release() {
    gate.release();
  }

  void setFailing(boolean failing) {
    this.failing = failing;
  }

  @Override
  public LivePlan solve(CompiledScenario scenario, Task task, Progress progress) {
    gate.acquireUninterruptibly();
    gate.release();
    if (failing) {
      throw new SolveFailedException("The program has no solution.");
    }
    return super.solve(scenario, task, progress);
  }
}
