package farebox.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
