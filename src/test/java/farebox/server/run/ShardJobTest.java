package farebox.server.run;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import farebox.engine.run.RunRequest;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.server.Api;
import farebox.server.job.Jobs;
import farebox.server.scenario.Scenarios;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ShardJobTest {
  private static final String SHORT_RUN = "\"policies\": [\"fixed-price\"], \"replications\": 10";

  @Inject Scenarios scenarios;
  @Inject RunLifecycle lifecycle;
  @Inject Shards shards;
  @Inject ShardWork work;
  @Inject Jobs jobs;
  @Inject Errand errand;

  @Test
  void showsWhyARunFailed() {
    long run = leftOver("withdrawn", shards::open);

    JsonPath ended = Api.awaitEnd(run);

    assertThat(ended.getString("status")).isEqualTo("failed");
    assertThat(ended.getString("failure")).contains("withdrawn");
    given().get("/runs/" + run).then().body(containsString("This run failed"));
  }

  @Test
  void givesUpARunThatKeepsKillingItsProcess() {
    assertThat(endAfterDeaths(Shards.MAX_STARTS - 1).getString("status")).isEqualTo("done");
    assertThat(endAfterDeaths(Shards.MAX_STARTS).getString("failure")).contains("process died");
  }

  @Test
  void doesNotMixTheFiguresOfTwoVersions() {
    long run =
        leftOver(
            "fixed-price",
            begun -> {
              begun.start("0.9");
              shards.open(begun);
            });

    assertThat(Api.awaitEnd(run).getString("failure")).contains("Farebox 0.9 began this run");
  }

  @Test
  void countsAShardOnceThoughTwoWorkersHandItIn() {
    long run = leftOver("fixed-price", unqueued -> {});
    StoredShard early = stored(new StoredShard(run, new Stretch(0, 0, 1)));
    StoredShard late = stored(new StoredShard(run, new Stretch(0, 1, 10)));

    work.work(early, Workers.SERIAL, Progress.NONE);
    double once = read(run, Run::progress);
    work.work(early, Workers.SERIAL, Progress.NONE);
    double twice = read(run, Run::progress);
    assertThat(twice).isPositive().isEqualTo(once);
    assertThat(shards.start(early.id())).isEmpty();
    work.work(late, Workers.SERIAL, Progress.NONE);
    Api.awaitEnd(run);
    lifecycle.fail(run, "Too late");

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
      QuarkusTransaction.requiringNew().run(() -> jobs.enqueue(errand.task().instance("1")));
      await().atMost(Duration.ofMinutes(1)).untilTrue(errand.done);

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
              var shard = new StoredShard(run.id(), new Stretch(0, 0, 10));
              for (int death = 0; death < deaths; death++) {
                shard.start();
              }
              shard.persist();
              jobs.enqueue(new TaskInstance<>(Shards.TASK, Long.toString(shard.id())));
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
                      null);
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
