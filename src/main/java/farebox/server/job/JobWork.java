package farebox.server.job;

import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work of one kind of {@link Job}. Every bean of this type is known to the workers. */
public interface JobWork {
  JobKind kind();

  /**
   * Does the work, outside any transaction.
   *
   * @return the step that stores the result; it runs once, in the transaction that ends the job
   */
  Consumer<Job> work(long job, Workers workers, Progress progress);

  /** What to keep as the job's output when its files are deleted, if a route still needs them. */
  default byte @Nullable [] outputInPlaceOfFiles(long job) {
    return null;
  }
}
