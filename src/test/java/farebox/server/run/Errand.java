package farebox.server.run;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import farebox.server.job.Job;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;

/** A job that is no run, as a re-solve or an import is. */
@Singleton
class Errand implements Job {
  final AtomicBoolean done = new AtomicBoolean();

  @Override
  public Task<Void> task() {
    return Tasks.oneTime("errand").execute((job, context) -> done.set(true));
  }
}
