package farebox.benchmark;

import farebox.server.FareboxProcess;
import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Login;
import farebox.server.database.Sql;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** A new database in a temporary folder, and real servers and workers on it. */
final class Installation implements AutoCloseable {
  private final Path folder;
  private final Database database;
  private final Map<String, String> settings = new HashMap<>();
  private final List<FareboxProcess> processes = new ArrayList<>();

  Installation() {
    try {
      folder = Files.createTempDirectory("farebox-benchmark");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database = EmbeddedDatabase.start(folder.resolve("data"));
  }

  /** Starts a server, and points the REST calls at it. */
  FareboxProcess serve(int threads) {
    FareboxProcess server = launch("serve", "--port=0", "--threads=" + threads);
    RestAssured.port = server.awaitPort();
    return server;
  }

  /** Holds the clock of the processes that are started from now on at one time. */
  void stopClockAt(Instant time) throws IOException {
    settings.put(
        "FAREBOX_CLOCK_FILE",
        Files.writeString(folder.resolve("clock"), time.toString()).toString());
  }

  Path folder() {
    return folder;
  }

  Login login() {
    return database.login();
  }

  FareboxProcess launch(String... arguments) {
    return launch(login(), arguments);
  }

  FareboxProcess launch(Login login, String... arguments) {
    Map<String, String> environment = new HashMap<>(settings);
    environment.putAll(
        Map.of(
            "FAREBOX_DATABASE_URL", login.url(),
            "FAREBOX_DATABASE_USER", login.user(),
            "FAREBOX_DATABASE_PASSWORD", login.password()));
    try {
      FareboxProcess process = FareboxProcess.launched(folder, environment, arguments);
      processes.add(process);
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first value that a statement returns. */
  double number(String statement) {
    try (Connection connection = database.login().connect()) {
      return Double.parseDouble(Sql.texts(connection, statement).get(0));
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    processes.forEach(FareboxProcess::close);
    database.close();
    RestAssured.reset();
    FileUtils.deleteQuietly(folder.toFile());
  }
}
