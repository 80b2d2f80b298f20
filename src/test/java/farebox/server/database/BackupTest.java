package farebox.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.model.InvalidInputException;
import farebox.server.database.backup.Backup;
import farebox.server.database.backup.BackupFile;
import farebox.server.database.backup.Restore;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  /** Rows that every version of the tables can hold, with the values that CSV finds hardest. */
  private static final String ROWS =
      """
      insert into network (digest, document, title, services, legs, products)
        values ('d', '\\x00ff0a22', E'"Zürich",\\n\\\\.\\n東京', 1, 2, 3);
      insert into scenario (latest_revision, example) values (1, null), (1, '');
      insert into revision (scenario_id, number, name, currency, network_id, forecast, customers, warnings, created_at)
        values (2, 1, '=1+1', 'EUR', 1, '', 0.1::float8 + 0.2, array['a,"b"', null], now());
      delete from scenario where id = 1;
      """;

  private static final int EARLY_VERSION = 3;
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static Database server;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path data) {
    server = EmbeddedDatabase.start(data);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void bringsBackEveryRowAndSequence() throws SQLException {
    Login source = filled(Schema.latestVersion());
    Login target = empty();

    Restore.into(target, backUp(source));

    assertThat(contentOf(target)).isEqualTo(contentOf(source)).anyMatch(row -> row.contains("東京"));
  }

  @Test
  void upgradesAnOldBackupEvenWhereANewServerHasBeen() throws SQLException {
    Login source = filled(EARLY_VERSION);
    BackupFile old = backUp(source);
    Login target = empty();
    new Schema(target).upgradeTo(Schema.latestVersion());
    execute(
        target,
        "insert into sign_in_attempt (name_digest, address, made_at) values ('', '', now())");

    Restore.into(target, old);

    new Schema(source).upgradeTo(Schema.latestVersion());
    assertThat(contentOf(target)).isEqualTo(contentOf(source));
  }

  @Test
  void overwritesNeitherDataNorFiles() throws SQLException {
    Login source = filled(EARLY_VERSION);
    List<String> before = contentOf(source);
    BackupFile backup = backUp(source);

    assertThatThrownBy(() -> Restore.into(source, backup)).hasMessageContaining("has data already");
    assertThatThrownBy(() -> Backup.write(source, backup.path())).hasMessageContaining("exists");
    assertThat(contentOf(source)).isEqualTo(before);
  }

  @Test
  void refusesABackupThatIsCutShortOrNewer() throws SQLException, IOException {
    Path whole = backUp(filled(EARLY_VERSION)).path();
    byte[] bytes = Files.readAllBytes(whole);
    Path half = Files.write(folder.resolve("half.zip"), Arrays.copyOf(bytes, bytes.length / 2));
    try (FileSystem zip = FileSystems.newFileSystem(whole)) {
      Path manifest = zip.getPath("manifest.json");
      Files.writeString(
          manifest, Files.readString(manifest).replace("\"schema\" : 3", "\"schema\" : 9999"));
    }

    assertThatThrownBy(() -> BackupFile.check(half))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> BackupFile.check(whole)).hasMessageContaining("A newer Farebox");
  }

  @Test
  void refusesAUserWhoMayNotCreateTables() throws SQLException {
    execute(server.login(), "create user guest password 'guest'");

    assertThatThrownBy(new Schema(new Login(empty().url(), "guest", "guest"))::requireUsable)
        .hasMessageContaining("may not create tables");
  }

  @Test
  void refusesAnotherApplicationsDatabase() throws SQLException {
    Login database = empty();
    execute(database, "create table invoice (id int)");

    assertThatThrownBy(new Schema(database)::requireUsable)
        .hasMessageContaining("another application");
  }

  private BackupFile backUp(Login source) throws SQLException {
    Path file = folder.resolve("backup.zip");
    Backup.write(source, file);
    return BackupFile.check(file);
  }

  private static Login filled(int version) throws SQLException {
    Login database = empty();
    new Schema(database).upgradeTo(EARLY_VERSION);
    execute(database, ROWS);
    new Schema(database).upgradeTo(version);
    return database;
  }

  private static Login empty() throws SQLException {
    Login first = server.login();
    String name = "copy" + DATABASES.incrementAndGet();
    execute(first, "create database " + name);
    return new Login(first.url().replaceFirst("postgres$", name), first.user(), first.password());
  }

  private static void execute(Login database, String sql) throws SQLException {
    try (Connection connection = database.connect()) {
      Sql.execute(connection, sql);
    }
  }

  /** Every row, constraint and sequence, as text. */
  private static List<String> contentOf(Login database) throws SQLException {
    try (Connection connection = database.connect()) {
      List<String> content =
          new ArrayList<>(
              Sql.texts(
                  connection,
                  """
                  select concat(sequencename, last_value) from pg_sequences
                  union select conname || pg_get_constraintdef(oid) from pg_constraint order by 1
                  """));
      String tables =
          "select tablename from pg_tables where schemaname = 'public' and tablename <> ? order by 1";
      for (String table : Sql.texts(connection, tables, Schema.HISTORY)) {
        content.addAll(Sql.texts(connection, "select t::text from \"" + table + "\" t order by 1"));
      }
      return content;
    }
  }
}
