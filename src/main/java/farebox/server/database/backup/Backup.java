package farebox.server.database.backup;

import farebox.engine.model.InvalidInputException;
import farebox.server.database.Login;
import farebox.server.database.Schema;
import farebox.server.database.StartupException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes every table to a zip file, as they all stood at one moment, while work goes on. */
public final class Backup {
  private static final int BUFFER_BYTES = 1 << 16;

  private Backup() {}

  /** The file appears only once it is whole, readable by its owner alone, and replaces none. */
  public static Manifest write(Login database, Path file) throws SQLException {
    if (Files.exists(file)) {
      throw new InvalidInputException(file.toString(), "It exists already.", "Name a new file.");
    }
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      return publish(connection, file.toAbsolutePath());
    } catch (IOException e) {
      throw new InvalidInputException(
          file.toString(),
          "It cannot be written (" + e + ").",
          "Name a file in a folder that you may write to, and that has room.");
    }
  }

  private static Manifest publish(Connection snapshot, Path file) throws SQLException, IOException {
    int schema = Schema.versionIn(snapshot);
    if (schema == 0) {
      throw new StartupException("This database holds no Farebox data. Check which one is named.");
    }
    Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "backup", null);
    try {
      Manifest manifest;
      try (var zip = new ZipOutputStream(Files.newOutputStream(draft))) {
        manifest = pack(new DatabaseTables(snapshot), schema, zip);
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, file);
      return manifest;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Manifest pack(DatabaseTables tables, int schema, ZipOutputStream zip)
      throws SQLException, IOException {
    String madeAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    var rows = new BufferedOutputStream(zip, BUFFER_BYTES);
    List<Manifest.Table> packed = new ArrayList<>();
    for (String table : tables.names()) {
      zip.putNextEntry(new ZipEntry(DatabaseTables.entryOf(table)));
      packed.add(new Manifest.Table(table, tables.copyOut(table, rows)));
      rows.flush();
    }
    var manifest = new Manifest(Manifest.FORMAT, schema, madeAt, packed, tables.sequences());
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(manifest.write());
    return manifest;
  }
}
