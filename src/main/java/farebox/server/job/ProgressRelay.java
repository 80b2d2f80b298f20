package farebox.server.job;

import farebox.engine.work.Progress;
import io.quarkus.logging.Log;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.DoublePredicate;

/**
 * Carries progress from the engine to the database, and a cancellation back. It does so on a thread
 * of its own, so the engine may report as often as it likes and never waits.
 */
public final class ProgressRelay implements Progress, AutoCloseable {
  private static final long INTERVAL_MILLIS = 500;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final DoublePredicate store;
  private final Future<?> relaying;
  private volatile double done;
  private volatile boolean wanted = true;

  /**
   * Starts relaying.
   *
   * @param store records the share done, and says whether the work should go on
   */
  public ProgressRelay(DoublePredicate store) {
    this.store = store;
    relaying =
        timer.scheduleWithFixedDelay(
            this::relay, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void relay() {
    try {
      wanted = store.test(done);
    } catch (RuntimeException e) {
      // The work is not lost while the database is away: only storing its result must succeed.
      Log.debug("Progress was not stored", e);
    }
  }

  @Override
  public void report(double share) {
    if (!wanted) {
      throw new CancellationException();
    }
    done = share;
  }

  @Override
  public void close() {
    relaying.cancel(false);
    timer.shutdown();
  }
}
