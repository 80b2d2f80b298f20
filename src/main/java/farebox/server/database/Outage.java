package farebox.server.database;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that has gone away from every other failure. */
public final class Outage {
  private Outage() {}

  /** Suppressed exceptions count too, since that is where a failed commit keeps its reason. */
  public static boolean explains(@Nullable Throwable failure) {
    return causes(failure)
        .flatMap(
            cause ->
                Stream.concat(
                    Stream.of(cause), Arrays.stream(cause.getSuppressed()).flatMap(Outage::causes)))
        .anyMatch(cause -> cause instanceof SQLException sql && isAway(sql));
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
