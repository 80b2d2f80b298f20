package farebox.server.database;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away or busy from every other failure. */
public final class Outage {
  /**
   * PostgreSQL's codes for a broken connection (08), a deadlock (40), a lack of resources (53), a
   * stop or a timeout (57), a lock that was not had (55P03), and a standby during failover (25006).
   */
  private static final Pattern TRANSIENT = Pattern.compile("(08|40|53|57)...|55P03|25006");

  private Outage() {}

  public static boolean explains(@Nullable Throwable failure) {
    return reasons(failure).anyMatch(cause -> cause instanceof SQLException sql && isAway(sql));
  }

  /**
   * Whether the database was away or busy, so that the same work may succeed later. A statement
   * that it refused, such as one that breaks a constraint, would be refused again.
   */
  public static boolean isTransient(Throwable failure) {
    List<String> codes =
        reasons(failure)
            .flatMap(
                cause ->
                    cause instanceof SQLException sql
                        ? Stream.ofNullable(sql.getSQLState())
                        : Stream.empty())
            .toList();
    // Only the database gives a code. The pool and the transaction manager time out without one.
    return codes.isEmpty()
        ? reasons(failure)
            .anyMatch(cause -> cause instanceof SQLException || cause instanceof RollbackException)
        : codes.stream().anyMatch(TRANSIENT.asMatchPredicate());
  }

  /** Suppressed exceptions count too, since that is where a failed commit keeps its reason. */
  private static Stream<Throwable> reasons(@Nullable Throwable failure) {
    return causes(failure)
        .flatMap(
            cause ->
                Stream.concat(
                    Stream.of(cause),
                    Arrays.stream(cause.getSuppressed()).flatMap(Outage::causes)));
  }

  private static Stream<Throwable> causes(@Nullable Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  /** PostgreSQL's codes for a broken connection, and for a server that is stopping or starting. */
  private static boolean isAway(SQLException failure) {
    String code = failure.getSQLState();
    return code != null && (code.startsWith("08") || code.startsWith("57P"));
  }
}
