package farebox.server.run;

import farebox.engine.work.Progress;
import farebox.server.job.TaskHandler;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** A task in the general queue, as a solve or an import is. */
@Singleton
class QuickTask implements TaskHandler<String> {
  final AtomicBoolean done = new AtomicBoolean();

  @Override
  public String name() {
    return "quick";
  }

  @Override
  public Optional<String> start(String id) {
    return Optional.of(id);
  }

  @Override
  public void work(String task, Progress progress) {
    done.set(true);
  }

  @Override
  public void fail(String task, String reason) {
    throw new AssertionError(reason);
  }
}
