package farebox.server.job;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * Threads for long work, which yield the cores to those that answer requests. The threads that the
 * work starts inherit their priority. Linux heeds it only with the launcher's options.
 */
@Singleton
public class BackgroundThreads {

  private final ExecutorService threads =
      Executors.newCachedThreadPool(BackgroundThreads::newThread);

  // Only the speed of requests depends on the priority, and no result does.
  @SuppressWarnings("ThreadPriorityCheck")
  private static Thread newThread(Runnable work) {
    var thread = new Thread(work, "farebox-background");
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }

  Future<?> start(Runnable work) {
    return threads.submit(work);
  }

  /** Waits for work that needs neither the caller's request nor its transaction. */
  public <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, threads).join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }
}
