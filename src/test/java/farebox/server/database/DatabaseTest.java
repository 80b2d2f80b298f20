package farebox.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
  private static Path folder;
  private static Database database;

  @BeforeAll
  static void startWhereAFirstStartWasCutShort(@TempDir Path temporary) throws IOException {
    folder = temporary.resolve("Application Support");
    Path cluster = Files.createDirectories(folder.resolve("postgres"));
    Files.createFile(folder.resolve("creating"));
    Files.createFile(cluster.resolve("postgresql.conf"));
    // A process number that has since gone to another program: this one.
    Files.writeString(cluster.resolve("postmaster.pid"), ProcessHandle.current().pid() + "\n");
    database = EmbeddedDatabase.start(folder);
  }

  @AfterAll
  static void stop() {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({
    "fsync, on",
    "synchronous_commit, on",
    "listen_addresses, 127.0.0.1",
    "unix_socket_directories, ''"
  })
  void isDurableAndLocal(String setting, String value) throws SQLException {
    try (Connection connection = database.login().connect();
        ResultSet shown = connection.createStatement().executeQuery("show " + setting)) {
      assertThat(shown.next()).isTrue();
      assertThat(shown.getString(1)).isEqualTo(value);
    }
  }

  @Test
  void refusesASecondServerOnItsFolder() {
    assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("Another Farebox");
  }

  @Test
  void servesAsAnExternalDatabaseOnlyWithItsPassword() {
    Login login = database.login();

    assertThat(reach(login.url().replace("jdbc:postgresql", "postgres"), login.password()).login())
        .isEqualTo(login);
    assertThatThrownBy(() -> reach(login.url(), "wrong"))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("password authentication failed");
    assertThatThrownBy(() -> reach("no address", ""))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("jdbc:postgresql://HOST");
  }

  @Test
  void leavesAloneAnOpenFolderThatHasOtherUses(@TempDir Path shared) throws IOException {
    Files.createDirectory(shared.resolve("another program"));
    var open = PosixFilePermissions.fromString("rwxr-xr-x");
    Files.setPosixFilePermissions(shared, open);

    assertThatThrownBy(() -> EmbeddedDatabase.start(shared))
        .hasMessageContaining("a folder of its own");
    assertThat(Files.getPosixFilePermissions(shared)).isEqualTo(open);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 9})
  void goesOnAfterAMigrationWhoseHistoryRowTheReleaseLost(int version) throws SQLException {
    Login login = newDatabase("lost_" + version);
    var schema = new Schema(login);
    schema.upgradeTo(version);
    try (Connection connection = login.connect()) {
      Sql.execute(
          connection, "delete from %s where version = '%d'".formatted(Schema.HISTORY, version));

      schema.requireUsable();
      schema.upgradeTo(Schema.latestVersion());

      assertThat(Schema.versionIn(connection)).isEqualTo(Schema.latestVersion());
      assertThat(Sql.texts(connection, "select count(*) from account")).containsExactly("0");
    }
  }

  @Test
  void keepsNoMigrationWithoutItsHistoryRow() throws SQLException {
    Login login = newDatabase("atomic");
    var schema = new Schema(login);
    schema.upgradeTo(1);
    try (Connection connection = login.connect()) {
      Sql.execute(
          connection, "alter table %s add check (version <> '2')".formatted(Schema.HISTORY));

      assertThatThrownBy(() -> schema.upgradeTo(2)).isInstanceOf(StartupException.class);

      assertThat(Sql.texts(connection, "select tablename from pg_tables"))
          .doesNotContain("scenario");
    }
  }

  @Test
  void letsSeveralProcessesSetItUpAtOnce() throws SQLException {
    Login login = newDatabase("race");
    Runnable upgrade = () -> new Schema(login).upgradeTo(Schema.latestVersion());

    Stream.generate(() -> CompletableFuture.runAsync(upgrade, task -> new Thread(task).start()))
        .limit(3)
        .toList()
        .forEach(CompletableFuture::join);

    try (Connection connection = login.connect()) {
      assertThat(Schema.versionIn(connection)).isEqualTo(Schema.latestVersion());
    }
  }

  @Test
  void refusesAnotherApplicationsTables() throws SQLException {
    Login login = newDatabase("foreign_tables");
    try (Connection connection = login.connect()) {
      Sql.execute(connection, "create table scheduled_tasks (id integer)");
    }

    assertThatThrownBy(new Schema(login)::requireUsable)
        .hasMessageContaining("another application");
  }

  private static Login newDatabase(String name) throws SQLException {
    Login login = database.login();
    try (Connection connection = login.connect()) {
      Sql.execute(connection, "create database " + name);
    }
    return new Login(login.url().replaceFirst("postgres$", name), login.user(), login.password());
  }

  private static Database reach(String url, String password) {
    return ExternalDatabase.reach(
        Map.of(
            "FAREBOX_DATABASE_URL",
            url,
            "FAREBOX_DATABASE_USER",
            "postgres",
            "FAREBOX_DATABASE_PASSWORD",
            password));
  }
}
