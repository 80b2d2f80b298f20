package farebox.server;

import farebox.server.database.Database;
import farebox.server.database.Schema;
import farebox.server.database.StartupException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.util.ExceptionUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts the database, then the application, and stops them in the opposite order. */
public final class Server {
  private static final int STOP_TIMEOUT_SECONDS = 30;

  private Server() {}

  /**
   * Serves until the process is told to stop.
   *
   * @param host the address to listen on
   * @param port 0 for any free port
   * @param data the embedded database's folder; null for the user's data folder
   * @param threads for runs; 0 leaves them to workers
   * @return the exit status
   */
  public static int serve(String host, int port, @Nullable Path data, int threads) {
    try {
      requireFree(host, port);
      System.setProperty("quarkus.http.port", Integer.toString(port));
      System.setProperty("quarkus.http.host", host);
      return run(ServerMain.class, Database.open(data), threads);
    } catch (StartupException e) {
      System.err.println("farebox: " + e.getMessage());
      return 1;
    }
  }

  /**
   * Works on the external database's jobs, and serves no pages, until it is told to stop.
   *
   * @throws StartupException if there is no such database, or it cannot be used
   */
  public static int work(int threads) {
    Database database = Database.external();
    System.setProperty("quarkus.http.host-enabled", "false");
    return run(WorkerMain.class, database, threads);
  }

  private static int run(Class<? extends QuarkusApplication> main, Database database, int threads) {
    try {
      new Schema(database.login()).upgradeTo(Schema.latestVersion());
    } catch (StartupException e) {
      database.close();
      throw e;
    }
    System.setProperty("farebox.threads", Integer.toString(threads));
    database.login().asConfiguration().forEach(System::setProperty);
    var exit = new CompletableFuture<Exit>();
    // Quarkus stops in a hook of its own, and its jobs need the database until it has.
    Runnable closeLast =
        () -> {
          Exit ended =
              exit.completeOnTimeout(new Exit(1, null), STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                  .join();
          database.close();
          ended.announce();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(closeLast, "close-database"));
    Quarkus.run(main, (status, failure) -> exit.complete(new Exit(status, failure)));
    return exit.join().status();
  }

  /** How the application ended. Quarkus logs no failure itself once it has a handler for them. */
  private record Exit(int status, @Nullable Throwable failure) {
    void announce() {
      if (failure == null) {
        System.out.println("Farebox has stopped.");
      } else {
        String cause =
            ExceptionUtil.getRootCause(failure).toString().strip().replaceAll("\\s+", " ");
        System.err.println("farebox: Cannot start. " + cause);
      }
    }
  }

  /** Tried first, so that a port in use is named before the database has been started. */
  private static void requireFree(String host, int wanted) {
    try {
      new ServerSocket(wanted, 1, InetAddress.getByName(host)).close();
    } catch (IOException | IllegalArgumentException e) {
      throw new StartupException(
          "Cannot listen on port %d of %s (%s). Choose another with --port or --host."
              .formatted(wanted, host, e.getMessage()),
          e);
    }
  }
}
