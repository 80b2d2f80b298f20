package farebox.server.departure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Locks departures' rows. It is a bulkhead: only two requests of this process wait in the database
 * for one departure, and the rest wait here without a connection. So a departure that stays locked
 * cannot use up the connections or threads that the others need.
 */
@Singleton
class DepartureLocks {
  private static final int MAX_WAITING_IN_DATABASE = 2;

  /** About a third of the threads that serve requests. */
  private static final int MAX_WAITING_HERE = 64;

  /** PostgreSQL's code for a lock timeout, so that both kinds of waiting fail alike. */
  private static final String LOCK_NOT_AVAILABLE = "55P03";

  private final Cache<Long, Semaphore> permits = Caffeine.newBuilder().weakValues().build();
  private final int waitSeconds;

  DepartureLocks(@ConfigProperty(name = "farebox.database.wait-seconds") int waitSeconds) {
    this.waitSeconds = waitSeconds;
  }

  /** Call it first in a transaction, which takes its connection only for its first statement. */
  Optional<Departure> lock(long id) {
    Semaphore permit = permits.get(id, key -> new Semaphore(MAX_WAITING_IN_DATABASE, true));
    if (permit.getQueueLength() >= MAX_WAITING_HERE || !acquire(permit)) {
      throw new PersistenceException(
          new SQLException("Departure " + id + " is busy", LOCK_NOT_AVAILABLE));
    }
    try {
      return Departure.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    } finally {
      permit.release();
    }
  }

  private boolean acquire(Semaphore permit) {
    try {
      return permit.tryAcquire(waitSeconds, TimeUnit.SECONDS);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
