package farebox.server.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The PostgreSQL process that outlives a Farebox killed with {@code kill -9}. */
final class OrphanedServer {
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

  private OrphanedServer() {}

  /** The caller holds the folder's lock, so a server that still runs on it has no owner. */
  static void stopIn(DataFolder folder) throws IOException {
    Path pidFile = folder.pidFile();
    Optional<ProcessHandle> orphan = Postmaster.runningIn(folder).map(Postmaster::process);
    if (orphan.isEmpty()) {
      // Any file was left by a power cut. Its process number may be another program's by now.
      Files.deleteIfExists(pidFile);
      return;
    }
    orphan.get().destroy();
    Instant deadline = Instant.now().plus(STOP_TIMEOUT);
    while (Files.exists(pidFile)) {
      if (Instant.now().isAfter(deadline)) {
        throw new StartupException(
            "An earlier database (process %d) does not stop. End it, and start again."
                .formatted(orphan.get().pid()));
      }
      LockSupport.parkNanos(POLL_INTERVAL.toNanos());
    }
  }
}
