package farebox.server.run;

import static farebox.server.Api.EVENING_COACH;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.startsWith;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.run.ResultsJson;
import farebox.server.Api;
import farebox.server.scenario.Example;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunApiTest {
  private static final String SHORT = "\"policies\": [\"fixed-price\"], \"replications\": 20";
  private static final String ENDLESS =
      "\"policies\": [\"static-fixed\"], \"replications\": 1000000";

  @Test
  void givesTheFiguresOfTheEngineOnOneThread() {
    var scenario = CompiledScenario.of(Example.withId("shinkansen-high").read().scenario());
    var runner =
        new Runner(scenario, RunRequest.of(List.of("static-fixed", "dynamic-flexible"), 20, 7));
    String expected =
        new String(ResultsJson.write(runner.run(Workers.SERIAL, Progress.NONE)), UTF_8);

    int run =
        Api.finish(
            Api.store(Api.example("shinkansen-high")),
            "\"policies\": [\"static-fixed\", \"dynamic-flexible\"], \"replications\": 20, \"seed\": 7");

    Api.get("/runs/" + run).body("progress", equalTo(1f));
    assertThat(Api.figuresOf(Api.get("/runs/" + run + "/results").extract().asString()))
        .isEqualTo(Api.figuresOf(expected));
  }

  @Test
  void exportsCoachesAndCongestionAsTables() {
    String results =
        "/runs/" + Api.finish(Api.store(Api.example("shinkansen-low")), SHORT) + "/results";

    Api.get(results + ".csv")
        .contentType("text/csv")
        .body(allOf(containsString("Congestion"), containsString("N5:KYO-OSA")));
    assertThat(Api.get(results + ".csv?table=legs").extract().asString().lines())
        .hasSize(1 + 5 * 4);
    assertThat(Api.get(results + ".csv?table=coaches").extract().asString().lines()).hasSize(1 + 5);
    Api.get(results + ".csv?table=nothing")
        .statusCode(422)
        .body("faults[0].remedy", containsString("Legs"));
    Api.get(results + ".xlsx").body(startsWith("PK"));
    Api.get(results + ".zip").body(startsWith("PK"));
  }

  @Test
  void cancellingFreesTheWorkersForTheNextRun() {
    int scenario = Api.store(Api.example("shinkansen-high"));
    List<Integer> hogs = List.of(Api.start(scenario, ENDLESS), Api.start(scenario, ENDLESS));
    hogs.forEach(run -> Api.awaitRun(run, found -> found.getDouble("progress") > 0));

    hogs.forEach(
        run ->
            Api.post("/runs/" + run + "/cancel", "")
                .statusCode(202)
                .body("status", equalTo("cancelled")));

    int next = Api.finish(Api.store(EVENING_COACH), SHORT);
    Api.get("/runs/" + hogs.get(0) + "/results")
        .statusCode(409)
        .body("type", equalTo("urn:farebox:problem:no-results"));
    Api.post("/runs/" + next + "/cancel", "").body("status", equalTo("done"));
  }

  @Test
  void refusesAFaultyRequestBeforeItIsQueued() {
    int scenario = Api.store(EVENING_COACH);

    Api.post(
            "/runs",
            "{\"scenario\": %d, \"policies\": [\"guesswork\"], \"replications\": 0}"
                .formatted(scenario))
        .statusCode(422)
        .body("faults.place", hasItems("policies[0]", "replications"));
    Api.post("/runs", "{" + SHORT + "}")
        .statusCode(422)
        .body("faults[0].place", equalTo("scenario"));
    Api.post("/runs", "{\"scenario\": 987654, " + SHORT + "}").statusCode(404);
  }

  @Test
  void staysOnTheRevisionThatItNames() {
    int scenario = Api.store(EVENING_COACH);
    given()
        .header("If-Match", "1")
        .body(EVENING_COACH.replace("46", "5"))
        .put("/api/v1/scenarios/" + scenario)
        .then()
        .statusCode(200);

    int run = Api.finish(scenario, SHORT + ", \"revision\": 1, \"name\": \"Before the refit\"");

    Api.get("/runs?limit=1")
        .body("items[0].name", equalTo("Before the refit"), "items[0].revision", equalTo(1));
    Api.get("/runs/" + run + "/results").body("results[0].legs[0].reservedSeats", equalTo(46f));
    Api.get("/runs/" + run + "/request").body("replications", equalTo(20));
  }

  @Test
  void listsThePolicies() {
    Api.get("/policies").body("items.id", hasItems("fixed-price", "static-fixed"));
  }
}
