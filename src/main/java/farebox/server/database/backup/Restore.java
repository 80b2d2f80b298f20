package farebox.server.database.backup;

import farebox.server.database.Login;
import farebox.server.database.Schema;
import farebox.server.database.Sql;
import farebox.server.database.StartupException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.ZipFile;

/**
 * Loads a backup into a database that holds no data. The tables are made as they were when the
 * backup was, filled in one transaction, and then upgraded like any others.
 */
public final class Restore {
  /** Someone may have tried to sign in to the new server before it had its accounts. */
  private static final String NO_DATA = "sign_in_attempt";

  private Restore() {}

  public static void into(Login database, BackupFile backup) throws SQLException {
    var schema = new Schema(database);
    int version = backup.manifest().schema();
    try (Connection connection = database.connect()) {
      var tables = new DatabaseTables(connection);
      requireNoData(tables);
      if (Schema.versionIn(connection) > version) {
        schema.drop();
      }
      schema.upgradeTo(version);
      connection.setAutoCommit(false);
      load(backup, tables);
      connection.commit();
    } catch (IOException e) {
      throw BackupFile.damaged(backup.path());
    }
    schema.upgradeTo(Schema.latestVersion());
  }

  private static void requireNoData(DatabaseTables tables) throws SQLException {
    for (String table : tables.names()) {
      if (!table.equals(NO_DATA) && tables.hasRows(table)) {
        throw new StartupException(
            "The database has data already, in its table %s. Restore into a new folder with --data, or into an empty database."
                .formatted(table));
      }
    }
  }

  private static void load(BackupFile backup, DatabaseTables tables)
      throws SQLException, IOException {
    String[] references = tables.dropReferences();
    try (var zip = new ZipFile(backup.path().toFile())) {
      for (Manifest.Table table : backup.manifest().tables()) {
        tables.copyIn(
            table.name(), zip.getInputStream(zip.getEntry(DatabaseTables.entryOf(table.name()))));
      }
    }
    for (Manifest.Sequence sequence : backup.manifest().sequences()) {
      tables.resume(sequence);
    }
    Sql.execute(tables.connection(), references);
  }
}
