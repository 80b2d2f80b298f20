package farebox.server.job;

import farebox.engine.work.Progress;
import java.util.Optional;

/**
 * The steps of one kind of task, which {@link TaskRunner} calls. Every step but the work has a
 * transaction, and must do nothing if the job has ended meanwhile.
 *
 * @param <T> what the work starts from
 */
public interface TaskHandler<T> {
  /** The name under which the tasks are queued. It is stored. */
  String name();

  default TaskQueue queue() {
    return TaskQueue.GENERAL;
  }

  /** Marks the job as running. The result is empty if the task is no longer wanted. */
  Optional<T> start(String id);

  /** Does the work, and stores its result in a transaction of its own. */
  void work(T task, Progress progress);

  /** Records the progress, and says whether the work is still wanted. */
  default boolean advance(T task, double share) {
    return true;
  }

  /** Undoes the start, because this process is stopping and another will take the task. */
  default void handBack(T task) {}

  void fail(T task, String reason);
}
