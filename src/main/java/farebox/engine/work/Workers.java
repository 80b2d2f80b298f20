package farebox.engine.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The threads that one piece of work may use. No result may depend on how many there are. */
public final class Workers implements AutoCloseable {

  /** Runs everything on the caller's thread. */
  public static final Workers SERIAL = new Workers(1);

  private final int threads;
  private final @Nullable ForkJoinPool helpers;

  public Workers(int threads) {
    this.threads = threads;
    this.helpers = threads > 1 ? new ForkJoinPool(threads - 1) : null;
  }

  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  public int threads() {
    return threads;
  }

  /** The workspaces that so many tasks take: one for each thread that can be kept busy. */
  public <W> List<W> workspaces(int count, Supplier<W> workspace) {
    return Stream.generate(workspace).limit(Math.min(threads, count)).toList();
  }

  /**
   * Starts work on a spare thread, and returns a way to wait for its result. Whoever asks does the
   * work itself if no thread has begun it or if it failed there, and so meets the failure.
   */
  public <T> Supplier<T> start(Supplier<T> work) {
    Supplier<T> once =
        new Supplier<>() {
          private @Nullable T result;

          @Override
          public synchronized T get() {
            if (result == null) {
              result = work.get();
            }
            return result;
          }
        };
    if (helpers != null) {
      // A task keeps its failure to itself, where the spare thread would print that of a Runnable.
      helpers.execute(ForkJoinTask.adapt(once::get));
    }
    return once;
  }

  /** Runs tasks 0 to {@code count − 1}, in any order, and returns when all are done. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, () -> task, IntConsumer::accept);
  }

  /**
   * The same, for tasks that need scratch space or add to a tally: each thread gets a workspace of
   * its own. The first failure stops the rest and is thrown here.
   *
   * @return the workspaces that were used
   */
  public <W> List<W> forEach(int count, Supplier<W> workspace, ObjIntConsumer<W> task) {
    return forEachUntil(() -> false, count, workspace, task);
  }

  /**
   * The same, but a thread takes no further task once it finds that enough is done. The tasks that
   * were run are then those from 0 to some number, with no gap.
   */
  public <W> List<W> forEachUntil(
      BooleanSupplier enough, int count, Supplier<W> workspace, ObjIntConsumer<W> task) {
    var next = new AtomicInteger();
    var failure = new AtomicReference<@Nullable RuntimeException>();
    List<W> workspaces = workspaces(count, workspace);
    Consumer<W> drain =
        mine -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(mine, i);
              if (enough.getAsBoolean()) {
                break;
              }
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          } finally {
            next.set(count);
          }
        };
    runAll(workspaces, drain);
    RuntimeException first = failure.get();
    if (first != null) {
      throw first;
    }
    return workspaces;
  }

  private <W> void runAll(List<W> workspaces, Consumer<W> drain) {
    if (helpers == null || workspaces.size() < 2) {
      workspaces.forEach(drain);
      return;
    }
    // Work may be nested. A helper that is busy elsewhere until all is done is not waited for.
    List<Runnable> waits = new ArrayList<>();
    for (W workspace : workspaces.subList(1, workspaces.size())) {
      var claimed = new AtomicBoolean();
      ForkJoinTask<?> task =
          helpers.submit(
              () -> {
                if (!claimed.getAndSet(true)) {
                  drain.accept(workspace);
                }
              });
      waits.add(
          () -> {
            if (claimed.getAndSet(true)) {
              task.join();
            }
          });
    }
    drain.accept(workspaces.get(0));
    waits.forEach(Runnable::run);
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdown();
    }
  }
}
