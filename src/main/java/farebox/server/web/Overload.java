package farebox.server.web;

import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.PessimisticLockException;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a request that failed only because others hold what it needs, and so may be sent
 * again.
 */
final class Overload {
  /**
   * PostgreSQL's codes for a lock timeout, a statement timeout, a deadlock, a serialisation failure
   * and too many connections.
   */
  private static final Set<String> STATES = Set.of("55P03", "57014", "40P01", "40001", "53300");

  /** Agroal's pool gives this failure no code or class of its own. */
  private static final String POOL_EXHAUSTED = "acquisition timeout";

  private Overload() {}

  /** Suppressed exceptions count too, since that is where a failed commit keeps its reason. */
  static boolean explains(@Nullable Throwable failure) {
    return failure != null
        && (isOverload(failure)
            || explains(failure.getCause())
            || Arrays.stream(failure.getSuppressed()).anyMatch(Overload::explains));
  }

  private static boolean isOverload(Throwable cause) {
    if (cause instanceof SQLException sql) {
      return sql.getSQLState() == null
          ? String.valueOf(sql.getMessage()).toLowerCase(Locale.ROOT).contains(POOL_EXHAUSTED)
          : STATES.contains(sql.getSQLState());
    }
    return cause instanceof LockTimeoutException
        || cause instanceof PessimisticLockException
        || cause instanceof QueryTimeoutException
        || cause instanceof RejectedExecutionException;
  }
}
