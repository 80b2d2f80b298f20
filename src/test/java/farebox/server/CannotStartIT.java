package farebox.server;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Schema;
import farebox.server.database.Sql;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stands in the way gets one line that names it, and exit status 1. */
class CannotStartIT {
  @TempDir Path folder;

  @Test
  void withItsPortInUse() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();

      assertRefuses(Map.of(), "Cannot listen on port " + port, "serve", "--port=" + port);
    }
  }

  @Test
  void withItsDatabaseOutOfReach() throws IOException {
    try (var deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String url = "jdbc:postgresql://127.0.0.1:" + deaf.getLocalPort() + "/farebox";

      assertRefuses(Map.of("FAREBOX_DATABASE_URL", url), "Cannot reach", "serve", "--port=0");
    }
  }

  @Test
  void withNoAddressForItsDatabase() throws IOException {
    assertRefuses(
        Map.of("FAREBOX_DATABASE_URL", "jdbc:postgresql://127.0.0.1:port"),
        "is not a PostgreSQL address",
        "serve",
        "--port=0");
  }

  @Test
  void onTheTablesOfANewerBuild() throws IOException, SQLException {
    int newer = Schema.latestVersion() + 1;
    try (Database database = EmbeddedDatabase.start(folder.resolve("data"));
        Connection connection = database.login().connect()) {
      new Schema(database.login()).upgradeTo(1);
      Sql.execute(connection, "update %s set version = '%d'".formatted(Schema.HISTORY, newer));
    }

    assertRefuses(Map.of(), "has schema " + newer, "serve", "--port=0");
    assertThat(folder.resolve("data/postgres/postmaster.pid")).doesNotExist();
  }

  @Test
  void onTablesThatItCannotUpgrade() throws IOException, SQLException {
    try (Database database = EmbeddedDatabase.start(folder.resolve("data"));
        Connection connection = database.login().connect()) {
      new Schema(database.login()).upgradeTo(1);
      Sql.execute(connection, "update %s set checksum = 0".formatted(Schema.HISTORY));
    }

    assertRefuses(Map.of(), "checksum mismatch", "serve", "--port=0");
  }

  @Test
  void aBackupOfAFolderThatHoldsNothing() throws IOException {
    assertRefuses(Map.of(), "There is no database", "backup", folder.resolve("b.zip").toString());
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aWorkerWithNoDatabaseNamed() throws IOException {
    try (var worker = new FareboxProcess(folder, "worker")) {
      assertThat(worker.awaitExit()).isOne();
      assertThat(worker.output()).hasLineCount(1).contains("FAREBOX_DATABASE_URL");
    }
  }

  private void assertRefuses(
      Map<String, String> environment, String words, String command, String argument)
      throws IOException {
    String data = "--data=" + folder.resolve("data");
    try (var farebox = new FareboxProcess(folder, environment, command, argument, data)) {
      assertThat(farebox.awaitExit()).as(farebox.output()).isOne();
      assertThat(farebox.output()).hasLineCount(1).contains(words);
    }
  }
}
