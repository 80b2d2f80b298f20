package farebox.server.scenario;

import static farebox.server.Api.EVENING_COACH;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;

import farebox.format.scenario.ScenarioJson;
import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScenarioApiTest {
  @Test
  void givesBackWhatWasStored() {
    byte[] stored =
        Api.get("/scenarios/" + Api.store(EVENING_COACH))
            .header("ETag", "\"1\"")
            .extract()
            .asByteArray();

    assertThat(ScenarioJson.read(stored))
        .isEqualTo(ScenarioJson.read(EVENING_COACH.getBytes(UTF_8)));
  }

  @Test
  void takesTheContentTypeThatCurlSendsByDefault() {
    given()
        .contentType("application/x-www-form-urlencoded")
        .body(EVENING_COACH.replace("Evening coach", "100% & more"))
        .post("/api/v1/scenarios")
        .then()
        .statusCode(201)
        .body("name", equalTo("100% & more"));
  }

  @Test
  void listsEveryFaultWithItsPlace() {
    Api.post("/scenarios", EVENING_COACH.replace("46", "-46").replace("[40, 25]", "[40]"))
        .statusCode(422)
        .contentType("application/problem+json")
        .body(
            "faults.place",
            hasItems(containsString("legs[0].seats"), containsString("segments[0].arrivals")));
    Api.post("/scenarios", "").statusCode(422);
  }

  @Test
  void keepsEarlierRevisions() {
    int id = Api.store(EVENING_COACH);

    put(id, "\"1\"", "Night coach").statusCode(200).header("ETag", "\"2\"");

    Api.get("/scenarios/" + id).body("name", equalTo("Night coach"));
    Api.get("/scenarios/" + id + "?revision=1").body("name", equalTo("Evening coach"));
    Api.get("/scenarios/" + id + "?revision=3").statusCode(404);
  }

  @Test
  void letsOnlyOneOfSeveralEditorsSave() {
    int id = Api.store(EVENING_COACH);

    List<CompletableFuture<Integer>> editors =
        IntStream.range(0, 4)
            .mapToObj(
                editor ->
                    CompletableFuture.supplyAsync(
                        () -> put(id, "\"1\"", "Edit " + editor).extract().statusCode(),
                        task -> new Thread(task).start()))
            .toList();

    assertThat(editors.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(200, 412, 412, 412);
    given().body(EVENING_COACH).put("/api/v1/scenarios/" + id).then().statusCode(428);
  }

  @Test
  void storesANetworkOnceAndEditsItForOneScenarioOnly() {
    int network = Api.post("/scenarios", EVENING_COACH).extract().path("network");
    int busier =
        Api.post("/scenarios", EVENING_COACH.replace("[40, 25]", "[80, 50]"))
            .body("network", equalTo(network))
            .extract()
            .path("id");

    given()
        .header("If-Match", "1")
        .body(EVENING_COACH.replace("46", "52"))
        .put("/api/v1/scenarios/" + busier)
        .then()
        .statusCode(200)
        .body("network", not(network));
    Api.get("/scenarios/" + (busier - 1)).body("network.legs[0].seats.standard", equalTo(46));
  }

  @Test
  void pagesWithoutRepeatingWhatIsAddedMeanwhile() {
    List<Integer> ids = IntStream.range(0, 4).mapToObj(any -> Api.store(EVENING_COACH)).toList();
    String next =
        Api.get("/scenarios?limit=2")
            .body("items.id", contains(ids.get(3), ids.get(2)))
            .extract()
            .path("next");

    Api.store(EVENING_COACH);

    given().get(next).then().body("items.id", contains(ids.get(1), ids.get(0)));
    Api.get("/scenarios?limit=0").statusCode(422);
  }

  @Test
  void opensEveryExampleAndStoresItOnce() {
    for (Example example : Example.ALL) {
      String page = open(example);

      given().get(page).then().statusCode(200).body(containsString("What they will pay"));
      assertThat(open(example)).isEqualTo(page);
    }
  }

  private static String open(Example example) {
    return given()
        .redirects()
        .follow(false)
        .post("/scenarios/examples/" + example.id())
        .then()
        .statusCode(303)
        .extract()
        .header("Location");
  }

  private static ValidatableResponse put(int id, String tag, String name) {
    return given()
        .header("If-Match", tag)
        .body(EVENING_COACH.replace("Evening coach", name))
        .put("/api/v1/scenarios/" + id)
        .then();
  }
}
