package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.server.Api;
import farebox.server.FareboxProcess;
import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Login;
import farebox.server.database.Sql;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;

/** A new database in a temporary folder, and real servers and workers on it. */
final class Installation implements AutoCloseable {
  private static final String ADD_TOKEN =
      """
      with analyst as (
        insert into account (name, role, subject, created_at) values ('sales', 'ANALYST', 'sales', now()) returning id)
      insert into credential (account_id, kind, digest, purpose, ceiling, created_at)
      select id, 'TOKEN', '%s', 'Benchmark', 'ANALYST', now() from analyst returning id
      """;

  private final Path folder;
  private final Database database;
  private final Map<String, String> settings = new HashMap<>();
  private final List<FareboxProcess> processes = new CopyOnWriteArrayList<>();

  /** A benchmark that is interrupted must leave no server running. */
  private final Thread onExit = new Thread(this::stop);

  Installation() {
    try {
      folder = Files.createTempDirectory("farebox-benchmark");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database = EmbeddedDatabase.start(folder.resolve("data"));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts a server, and points the REST calls at it. */
  FareboxProcess serve(int threads) {
    FareboxProcess server = launch("serve", "--port=0", "--threads=" + threads);
    RestAssured.port = server.awaitPort();
    return server;
  }

  /** Gives a server that has started its first account, and returns a token of that account. */
  String issueToken() {
    String token = UUID.randomUUID().toString();
    number(ADD_TOKEN.formatted(DigestUtils.sha256Hex(token)));
    return token;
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

  /** Waits until a run is done. It asks seldom, so as to leave the cores to the run. */
  static JsonPath awaitDone(int run) {
    JsonPath ended =
        await()
            .atMost(Duration.ofMinutes(10))
            .pollInterval(Duration.ofSeconds(3))
            .until(
                () -> Api.get("/runs/" + run).extract().jsonPath(),
                found -> found.get("finishedAt") != null);
    assertThat(ended.getString("status")).as(ended.getString("failure")).isEqualTo("done");
    return ended;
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
    Runtime.getRuntime().removeShutdownHook(onExit);
    stop();
  }

  private void stop() {
    processes.forEach(FareboxProcess::close);
    database.close();
    RestAssured.reset();
    FileUtils.deleteQuietly(folder.toFile());
  }
}
