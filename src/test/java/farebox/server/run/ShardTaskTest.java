package farebox.server.run;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.engine.run.RunRequest;
import farebox.engine.work.Progress;
import farebox.server.Api;
import farebox.server.job.TaskQueues;
import farebox.server.scenario.Scenarios;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ShardTaskTest {
  private static final String SHORT_RUN = "\"policies\": [\"fixed-price\"], \"replications\": 10";

  @Inject Scenarios scenarios;

  @Inject Shards shards;
  @Inject ShardTask work;
  @Inject TaskQueues tasks;
  @Inject QuickTask quickTask;

  @Test
  void showsWhyARunFailed() {
    long run = leftOver("withdrawn", shards::open);

    JsonPath ended = Api.awaitEnd(run);

    assertThat(ended.getString("status")).isEqualTo("failed");
    assertThat(ended.getString("failure")).contains("withdrawn");
    given().get("/runs/" + run).then().body(containsString("This run failed"));
    given()
        .get("/")
        .then()
        .body(containsString("Needs attention"), containsString("Run " + run + ","));
  }

  @Test
  void aShardWhoseRunWasDeletedEndsQuietly() {
    var orphan = new StoredShard(Long.MAX_VALUE, null);

    assertThatThrownBy(() -> work.work(orphan, Progress.NONE))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void givesUpARunThatKeepsKillingItsProcess() {
    assertThat(endAfterDeaths(4).getString("status")).isEqualTo("done");
    assertThat(endAfterDeaths(5).getString("failure")).contains("process died");
  }

  @Test
  void startsAfreshARunThatAnotherBuildBegan() {
    long run = leftOver("fixed-price", this::beginAsTheRelease);

    assertThat(Api.awaitEnd(run).getString("engineVersion")).matches(".+\\+\\p{XDigit}{8}");
    assertThat(figures(run))
        .isEqualTo(figures(Api.finish(Api.store(Api.EVENING_COACH), SHORT_RUN)));
  }

  @Test
  void failsARunThatTwoBuildsKeepTakingFromEachOther() {
    long run =
        leftOver(
            "fixed-price",
            begun -> {
              assertThat(shards.start(beginAsTheRelease(begun))).isEmpty();
              begun.start("1.0.0");
            });

    assertThat(Api.awaitEnd(run).getString("failure")).contains("Farebox 1.0.0 and", "same build");
  }

  /** Returns the id of a shard. */
  private long beginAsTheRelease(Run run) {
    run.start("1.0.0");
    shards.open(run);
    return shards.of(run.id(), 0).get(0);
  }

  @Test
  void countsAShardOnceThoughTwoWorkersHandItIn() {
    long run = leftOver("fixed-price", unqueued -> {});
    StoredShard early = stored(new StoredShard(run, new ReplicationRange(0, 0, 1)));
    StoredShard late = stored(new StoredShard(run, new ReplicationRange(0, 1, 10)));

    work.work(early, Progress.NONE);
    double once = read(run, Run::progress);
    work.work(early, Progress.NONE);
    double twice = read(run, Run::progress);
    assertThat(twice).isPositive().isEqualTo(once);
    assertThat(shards.start(early.id())).isEmpty();
    work.work(late, Progress.NONE);
    Api.awaitEnd(run);
    shards.fail(run, "Too late");

    Api.get("/runs/" + run).body("status", equalTo("done"));
    assertThat(figures(run))
        .isEqualTo(figures(Api.finish(Api.store(Api.EVENING_COACH), SHORT_RUN)));
    assertThat(shardsOf(run)).isZero();
  }

  @Test
  void aShortRunAndOtherJobsOvertakeALongSweep() {
    String endless =
        """
        {"scenario": %d, "parameter": "demand", "values": [0.8, 0.9, 1, 1.1, 1.2],
         "policies": ["static-fixed", "dynamic-flexible"], "replications": 1000000}
        """
            .formatted(Api.store(Api.example("shinkansen-high")));
    JsonPath sweep = Api.post("/sweeps", endless).statusCode(202).extract().jsonPath();
    long first = sweep.getLong("runs[0]");
    try {
      await().atMost(Duration.ofMinutes(1)).until(() -> shardsOf(first) > 30);

      Api.finish(Api.store(Api.EVENING_COACH), SHORT_RUN);
      QuarkusTransaction.requiringNew().run(() -> tasks.enqueue(quickTask.name(), 1, 0));
      await().atMost(Duration.ofMinutes(1)).untilTrue(quickTask.done);

      Api.get("/runs/" + first).body("status", equalTo("running"));
    } finally {
      Api.post("/sweeps/" + sweep.getInt("id") + "/cancel", "").statusCode(202);
    }
  }

  private JsonPath endAfterDeaths(int deaths) {
    return Api.awaitEnd(
        leftOver(
            "fixed-price",
            run -> {
              var shard = new StoredShard(run.id(), new ReplicationRange(0, 0, 10));
              shard.persist();
              tasks.enqueue(Shards.TASK, shard.id(), 0);
              Panache.getSession()
                  .createNativeMutationQuery(
                      "update shard_tasks set attempts = ?1 where task_instance = ?2")
                  .setParameter(1, deaths)
                  .setParameter(2, Long.toString(shard.id()))
                  .executeUpdate();
            }));
  }

  /** Stores a run as an earlier version, or a process that died, may have left it. */
  private long leftOver(String policy, Consumer<Run> leave) {
    int scenario = Api.store(Api.EVENING_COACH);
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              var run =
                  new Run(
                      scenarios.revision(scenario, null),
                      "Left over",
                      RunRequest.of(List.of(policy), 10, 1),
                      null,
                      Instant.now());
              run.persist();
              leave.accept(run);
              return run.id();
            });
  }

  private static StoredShard stored(StoredShard shard) {
    QuarkusTransaction.requiringNew().run(shard::persist);
    return shard;
  }

  private static <T> T read(long run, Function<Run, T> part) {
    return QuarkusTransaction.requiringNew().call(() -> part.apply(Run.findById(run)));
  }

  private static long shardsOf(long run) {
    return QuarkusTransaction.requiringNew().call(() -> StoredShard.count("runId", run));
  }

  private static String figures(long run) {
    return Api.figuresOf(Api.get("/runs/" + run + "/results").statusCode(200).extract().asString());
  }
}
