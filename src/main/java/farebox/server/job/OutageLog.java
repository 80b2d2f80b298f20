package farebox.server.job;

import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import farebox.server.database.Outage;
import io.quarkus.logging.LoggingFilter;
import java.time.Duration;
import java.time.Instant;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.LogRecord;

/**
 * While the database is away every poll fails. The log gets a line a minute, and no stack trace.
 */
@LoggingFilter(name = "outage")
public final class OutageLog implements Filter {
  private static final Duration QUIET = Duration.ofMinutes(1);

  private Instant quietUntil = Instant.MIN;

  @Override
  public synchronized boolean isLoggable(LogRecord entry) {
    // The scheduler takes it for a bug that a job ends after its missed heartbeats gave it away.
    if (entry.getThrown() instanceof ExecutionException) {
      return reword(entry, "A job that had seemed dead has ended. Its work counts once.");
    }
    if (!Outage.explains(entry.getThrown())) {
      return true;
    }
    if (entry.getInstant().isBefore(quietUntil)) {
      return false;
    }
    quietUntil = entry.getInstant().plus(QUIET);
    return reword(entry, "The database is not answering. Work goes on when it is back.");
  }

  private static boolean reword(LogRecord entry, String message) {
    entry.setLevel(Level.WARNING);
    entry.setMessage(message);
    entry.setThrown(null);
    return true;
  }
}
