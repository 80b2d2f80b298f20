package farebox.server;

import farebox.engine.text.NumberText;
import farebox.server.job.WorkerThreads;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;

/** Says that a worker has started. */
@Singleton
@Unremovable
public class WorkerMain implements QuarkusApplication {
  private final WorkerThreads threads;

  WorkerMain(WorkerThreads threads) {
    this.threads = threads;
  }

  @Override
  public int run(String... arguments) {
    System.out.println(
        "Farebox is ready to work on " + NumberText.count(threads.forRuns(), "thread") + ".");
    Quarkus.waitForExit();
    return 0;
  }
}
