package farebox.server.run;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StopWhenSureTest {
  private static long start(int scenario, String policy, int most, String shock) {
    String page =
        given()
            .redirects()
            .follow(false)
            .formParams(Map.of("policy", policy, "replications", most, "seed", 1))
            .formParams(Map.of("stopWhenSure", "on", "demandShock", shock))
            .post("/runs/new?scenario=" + scenario)
            .then()
            .statusCode(303)
            .extract()
            .header("Location");
    return Long.parseLong(page.substring(page.lastIndexOf('/') + 1));
  }

  private static String results(long run) {
    return Api.get("/runs/" + run + "/results").extract().asString();
  }

  @Test
  void stopsAfterARoundAndRepeatsWithTheReplicationsThatItUsed() {
    int scenario = Api.store(Api.example("bus-line"));
    long run = start(scenario, "bp-dlp", 100_000, "");

    assertThat(Api.awaitEnd(run).getString("status")).isEqualTo("done");

    int used = JsonPath.from(results(run)).getInt("replications");
    assertThat(used).isIn(40, 80, 160, 320, 640, 1280);
    assertThat(given().get("/runs/new?scenario=" + scenario + "&from=" + run).asString())
        .contains("name=\"replications\" value=\"" + used + "\"")
        .doesNotContain("name=\"stopWhenSure\" checked");
    int again =
        Api.finish(scenario, "\"policies\": [\"bl-ed\", \"bp-dlp\"], \"replications\": " + used);
    assertThat(Api.figuresOf(results(run))).isEqualTo(Api.figuresOf(results(again)));
  }

  @Test
  void goesNoFurtherThanItsLimit() {
    long run = start(Api.store(Api.EVENING_COACH), "fixed-price", 50, "50");

    Api.awaitEnd(run);

    assertThat(JsonPath.from(results(run)).getInt("replications")).isEqualTo(50);
  }

  @Test
  void showsTheRankingWhileItWorks() {
    long run = start(Api.store(Api.example("shinkansen-high")), "fixed-price", 1_000_000, "90");
    try {
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThat(given().get("/runs/" + run + "/progress").asString())
                      .contains("So far", "¥", "of at most 1,000,000 replications"));
    } finally {
      Api.post("/runs/" + run + "/cancel", "");
    }
  }
}
