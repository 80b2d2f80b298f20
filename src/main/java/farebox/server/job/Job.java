package farebox.server.job;

import com.github.kagkarlsson.scheduler.task.Task;

/**
 * A kind of long work. Every bean of this type is known to the scheduler.
 *
 * <p>A job whose process dies is run again, so running twice must do no harm. Its thread has no
 * transaction until it calls a transactional method.
 */
public interface Job {
  Task<?> task();

  default JobQueue lane() {
    return JobQueue.GENERAL;
  }
}
