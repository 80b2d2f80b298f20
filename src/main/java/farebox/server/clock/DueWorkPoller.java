package farebox.server.clock;

import farebox.server.database.Outage;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Looks for due work once a second. It has a thread of its own, since the job threads may all be
 * busy for hours.
 */
@Singleton
public class DueWorkPoller {
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final List<DueWork> work;

  DueWorkPoller(@All List<DueWork> work) {
    this.work = work;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A poll catches its own failures.
  void start(@Observes StartupEvent event) {
    timer.scheduleWithFixedDelay(this::poll, 1, 1, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {

    timer.shutdown();
    timer.awaitTermination(1, TimeUnit.SECONDS);
  }

  public void poll() {
    for (DueWork due : work) {
      try {
        due.startDue();
      } catch (RuntimeException | VirtualMachineError failure) {
        // It stays due, so the next poll tries again. The queues log an outage already.
        if (!Outage.explains(failure)) {
          Log.warnf("Due work was not started: %s", failure.toString());
        }
      }
    }
  }
}
