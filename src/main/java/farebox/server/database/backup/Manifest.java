package farebox.server.database.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * What a backup holds. Beside it in the zip lies each table, as PostgreSQL's CSV.
 *
 * @param schema the version of the tables
 * @param sequences the last id given out by each sequence that has been used
 */
public record Manifest(
    String format, int schema, String madeAt, List<Table> tables, List<Sequence> sequences) {
  static final String FORMAT = "farebox-backup/1";
  static final String ENTRY = "manifest.json";

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  /** A table, and how many rows it had. */
  public record Table(String name, long rows) {}

  /** A generator of ids. */
  public record Sequence(String name, long last) {}

  static Manifest read(InputStream json) throws IOException {
    return JSON.readValue(json, Manifest.class);
  }

  byte[] write() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
  }

  public long rows() {
    return tables.stream().mapToLong(Table::rows).sum();
  }
}
