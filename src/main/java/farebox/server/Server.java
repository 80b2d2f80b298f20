package farebox.server;

import farebox.server.database.Database;
import farebox.server.database.StartupException;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts the database, then the web application, and stops them in the opposite order. */
public final class Server {
  private static final int PATIENCE_SECONDS = 30;

  private Server() {}

  /**
   * Serves until the process is told to stop.
   *
   * @param host the address to listen on
   * @param port 0 for any free port
   * @param data the embedded database's folder; null for the user's data folder
   * @return the exit status
   */
  public static int serve(String host, int port, @Nullable Path data) {
    try {
      System.setProperty("quarkus.http.port", Integer.toString(freePort(host, port)));
      System.setProperty("quarkus.http.host", host);
      return serve(Database.open(data));
    } catch (StartupException e) {
      System.err.println("farebox: " + e.getMessage());
      return 1;
    }
  }

  private static int serve(Database database) {
    database.login().asConfiguration().forEach(System::setProperty);
    var exitStatus = new CompletableFuture<Integer>();
    // Quarkus stops in a hook of its own, and its jobs need the database until it has.
    Runnable closeLast =
        () -> {
          exitStatus.completeOnTimeout(1, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
          database.close();
          System.out.println("Farebox has stopped.");
        };
    Runtime.getRuntime().addShutdownHook(new Thread(closeLast, "close-database"));
    Quarkus.run(Announcement.class, (status, failure) -> exitStatus.complete(status));
    return exitStatus.join();
  }

  private static int freePort(String host, int wanted) {
    try (var socket = new ServerSocket(wanted, 1, InetAddress.getByName(host))) {
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new StartupException(
          "Cannot listen on port %d of %s (%s). Choose another with --port or --host."
              .formatted(wanted, host, e.getMessage()),
          e);
    }
  }
}
