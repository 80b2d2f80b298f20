package farebox.server.run;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import farebox.engine.study.RunRequest;
import farebox.server.Api;
import farebox.server.job.Jobs;
import farebox.server.scenario.Scenarios;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunJobTest {
  @Inject Scenarios scenarios;
  @Inject RunLifecycle lifecycle;
  @Inject Jobs jobs;

  @Test
  void showsWhyARunFailed() {
    long run = enqueue("withdrawn", 0);

    JsonPath ended = Api.awaitEnd(run);

    assertThat(ended.getString("status")).isEqualTo("failed");
    assertThat(ended.getString("failure")).contains("withdrawn");
    given().get("/runs/" + run).then().body(containsString("This run failed"));
  }

  @Test
  void givesUpARunThatKeepsKillingItsProcess() {
    JsonPath ended = Api.awaitEnd(enqueue("fixed-price", RunLifecycle.MOST_ATTEMPTS));

    assertThat(ended.getString("failure")).contains("process died");
  }

  @Test
  void leavesAFinishedRunAlone() {
    long run = enqueue("fixed-price", 1);
    Api.awaitEnd(run);

    assertThat(lifecycle.start(run)).isFalse();
    lifecycle.fail(run, "Too late");

    assertThat(Api.awaitEnd(run).getString("status")).isEqualTo("done");
  }

  /** Queues a run as an earlier version, or a process that died, may have left it. */
  private long enqueue(String policy, int earlierStarts) {
    int scenario = Api.store(Api.EVENING_COACH);
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              var run =
                  new Run(
                      scenarios.revision(scenario, null),
                      "Left over",
                      RunRequest.of(List.of(policy), 5, 1));
              for (int start = 0; start < earlierStarts; start++) {
                run.start("0.9");
              }
              run.persist();
              jobs.enqueue(RunJob.forRun(run.id()));
              return run.id();
            });
  }
}
