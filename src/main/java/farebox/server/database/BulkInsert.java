package farebox.server.database;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/**
 * Inserts rows with PostgreSQL's {@code COPY}, which streams them all in one statement. Hibernate
 * needs a round trip for each row of a table with an identity column.
 *
 * @param columns their names, with commas between
 */
public record BulkInsert(String table, String columns) {

  private static final int LINE_LENGTH = 160;

  /** Each row has a value for each column: null, or one whose text PostgreSQL can read. */
  public <T> void write(
      Connection connection, Iterable<T> rows, Function<T, @Nullable Object[]> values)
      throws SQLException {
    String copy = "copy %s (%s) from stdin (format csv)".formatted(table, columns);
    var stream = new PGCopyOutputStream(connection.unwrap(PGConnection.class), copy);
    try {
      var csv = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      for (T row : rows) {
        csv.append(line(values.apply(row)));
      }
      csv.flush();
      stream.endCopy();
    } catch (IOException failure) {
      // The stream wraps the driver's exception, whose code tells an outage from a fault.
      throw failure.getCause() instanceof SQLException cause ? cause : new SQLException(failure);
    } finally {
      if (stream.isActive()) {
        stream.cancelCopy();
      }
    }
  }

  /** Every text is quoted, so that only an empty field is null and no text can end the data. */
  private static StringBuilder line(@Nullable Object[] values) {
    var line = new StringBuilder(LINE_LENGTH);
    for (int column = 0; column < values.length; column++) {
      Object value = values[column];
      if (value instanceof Number || value instanceof Boolean) {
        line.append(value);
      } else if (value instanceof Instant time) {
        // An instant's own text takes several times as long.
        line.append(time.atOffset(ZoneOffset.UTC));
      } else if (value != null) {
        line.append('"').append(value.toString().replace("\"", "\"\"")).append('"');
      }
      line.append(column + 1 < values.length ? ',' : '\n');
    }
    return line;
  }
}
