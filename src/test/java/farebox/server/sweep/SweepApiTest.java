package farebox.server.sweep;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SweepApiTest {
  private static final String POLICIES =
      "\"policies\": [\"bp-dlp\", \"fixed-price\"], \"replications\": 30";

  @Test
  void aPointIsTheRunOfTheScenarioChangedByHand() {
    int sweep =
        post("\"parameter\": \"capacity\", \"values\": [1, 0.5], " + POLICIES)
            .statusCode(202)
            .body("values", contains(0.5f, 1f))
            .extract()
            .path("id");
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(() -> Api.get("/sweeps/" + sweep).extract().path("status").equals("done"));
    int point = Api.get("/sweeps/" + sweep + "/results").extract().path("points[0].run");
    int byHand = Api.finish(Api.store(Api.EVENING_COACH.replace("46", "23")), POLICIES);

    assertThat(figures(point)).isEqualTo(figures(byHand));
    Api.get("/sweeps/" + sweep + "/results.csv").body(containsString("capacity,0.5," + point));
    Api.get("/sweeps/" + sweep + "/results.xlsx").statusCode(200);
    Api.get("/sweeps?limit=1").body("items.id", contains(sweep));
    String both = "?run=" + point + "&run=" + byHand;
    Api.get("/comparison" + both).body("verdict", containsString("within the noise"));
    Api.get("/comparison.csv" + both).body(containsString("Capacity 0.5×"));
    Api.get("/comparison.xlsx" + both).statusCode(200);
    Api.get("/comparison?run=" + point).statusCode(422);
  }

  @Test
  void namesWhatCannotBeSwept() {
    post("\"parameter\": \"demnd\", " + POLICIES).statusCode(422).body(containsString("demand"));
    post("\"parameter\": \"coach-cost\", " + POLICIES)
        .statusCode(422)
        .body("faults.place", contains("parameter"));
    post("\"parameter\": \"demand\", \"values\": [1, -1], " + POLICIES)
        .statusCode(422)
        .body(containsString("-1 is out of range"));
  }

  @Test
  void cancelsAllItsRuns() {
    int sweep =
        post("\"parameter\": \"demand-shock\", \"policies\": [\"bp-dlp\"], \"replications\": 1000000")
            .extract()
            .path("id");
    Api.get("/sweeps/" + sweep + "/results").statusCode(409);
    Api.post("/sweeps/" + sweep + "/cancel", "")
        .statusCode(202)
        .body("status", equalTo("cancelled"));
    given().get("/sweeps").then().body(containsString("Demand shock on Evening coach"));
  }

  @Test
  void replaysAndFindsARun() {
    int scenario = Api.store(Api.EVENING_COACH);
    int run = Api.finish(scenario, POLICIES);
    int widest =
        Api.get("/runs/" + run + "/results")
            .extract()
            .path("results[0].differences[0].widestReplication");
    Api.get("/runs/" + run + "/replay").body("replication", equalTo(widest));
    Api.get("/runs/" + run + "/replay.csv?replication=3").body(containsString("Ash-Birch"));
    Api.get("/runs/" + run + "/replay?replication=30").statusCode(422);

    given()
        .body("{\"notes\": \"Whitsun\"}")
        .patch("/api/v1/runs/" + run)
        .then()
        .body("name", equalTo("Evening coach"));
    Api.get("/runs?search=whitsun&from=2020-01-01&scenario=" + scenario)
        .body("items.id", contains(run));
    Api.get("/runs?search=whitsun&status=failed").body("items.size()", equalTo(0));
    Api.get("/runs?to=2020-02-30").statusCode(422);
  }

  private static ValidatableResponse post(String fields) {
    return Api.post(
        "/sweeps", "{\"scenario\": " + Api.store(Api.EVENING_COACH) + ", " + fields + "}");
  }

  private static String figures(int run) {
    return Api.figuresOf(Api.get("/runs/" + run + "/results").extract().asString());
  }
}
