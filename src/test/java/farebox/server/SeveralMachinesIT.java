package farebox.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.engine.Fixtures;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.run.ResultsJson;
import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Sql;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The compose file's workers and two of its servers, all started at once on an empty database. */
class SeveralMachinesIT {
  private static final String SCENARIO = "shinkansen-high";
  private static final int REPLICATIONS = 400;
  private static final RunRequest REQUEST =
      RunRequest.of(List.of("dynamic-flexible", "fixed-price"), REPLICATIONS, 5);
  private static final String RUN =
      "\"policies\": [\"dynamic-flexible\", \"fixed-price\"], \"seed\": 5, \"replications\": "
          + REPLICATIONS;
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String UNDER_WAY =
      "shard join shard_tasks on task_instance = id::text where attempts = 1 and outcomes is null";

  /** Both counts bear on a shard that keeps killing its worker. */
  private static final String STARTED_AGAIN =
      "shard_tasks where attempts > 1 and consecutive_failures > 0";

  @TempDir Path folder;
  private Database postgres;
  private ComposeFile compose;

  @AfterEach
  void stopTheDatabase() {
    RestAssured.reset();
    postgres.close();
  }

  @Test
  void loseAWorkerAndTheDatabaseAndStillGiveTheFiguresOfOneProcess()
      throws IOException, SQLException {
    postgres = EmbeddedDatabase.start(folder.resolve("database"));
    compose = new ComposeFile(postgres.login());
    try (FareboxProcess one = server();
        FareboxProcess other = server();
        FareboxProcess doomed = worker();
        FareboxProcess survivor = worker()) {
      doomed.awaitWorker();
      survivor.awaitWorker();
      RestAssured.port = one.awaitPort();
      int scenario = Api.store(Api.example(SCENARIO));
      RestAssured.port = other.awaitPort();
      int run = Api.start(scenario, RUN);

      awaitCount(UNDER_WAY, 2);
      doomed.kill();
      restartTheDatabase(survivor);
      await().atMost(PATIENCE).until(() -> count(STARTED_AGAIN) > 0);
      String alone = figuresOfOneProcess();

      for (FareboxProcess server : List.of(one, other)) {
        RestAssured.port = server.awaitPort();
        assertThat(Api.awaitEnd(run).getString("status")).as(survivor.output()).isEqualTo("done");
        assertThat(Api.figuresOf(Api.get("/runs/" + run + "/results").extract().asString()))
            .isEqualTo(alone);
      }
      awaitCount("shard", 0);
      awaitCount("shard_tasks", 0);
      assertThat(survivor.output()).doesNotContain("\tat ");
      assertHandsItsShardBackWhenStopped(survivor, scenario);
    }
  }

  private void restartTheDatabase(FareboxProcess witness) {
    int port = URI.create(postgres.login().url().replace("jdbc:", "")).getPort();
    postgres.close();
    Api.get("/runs").statusCode(503);
    witness.awaitOutput(Pattern.compile("The database is not answering"));
    postgres = EmbeddedDatabase.start(folder.resolve("database"), port);
  }

  private void assertHandsItsShardBackWhenStopped(FareboxProcess worker, int scenario)
      throws SQLException {
    Api.start(scenario, "\"policies\": [\"fixed-price\"], \"replications\": 100000");
    awaitCount(UNDER_WAY, 1);

    worker.close();

    assertThat(worker.output()).endsWith("Farebox has stopped.\n");
    assertThat(count("shard_tasks where attempts > 0")).isZero();
    assertThat(count("shard_tasks where picked")).isZero();
  }

  private FareboxProcess server() throws IOException {
    return compose.up(folder, "server", "--host=127.0.0.1", "--port=0", "--threads=0");
  }

  private FareboxProcess worker() throws IOException {
    return compose.up(folder, "worker", "--threads=1");
  }

  private void awaitCount(String rows, int wanted) {
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> count(rows) == wanted);
  }

  private int count(String rows) throws SQLException {
    try (Connection connection = compose.connect()) {
      return Integer.parseInt(Sql.texts(connection, "select count(*) from " + rows).get(0));
    }
  }

  private static String figuresOfOneProcess() {
    var runner = new Runner(Fixtures.indexed(SCENARIO), REQUEST);
    return Api.figuresOf(
        new String(
            ResultsJson.write(runner.run(Workers.SERIAL, Progress.NONE)), StandardCharsets.UTF_8));
  }
}
