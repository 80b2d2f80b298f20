package farebox.server.web;

import static farebox.server.Api.EVENING_COACH;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import farebox.engine.validation.Limits;
import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HttpRulesTest {
  @ParameterizedTest
  @ValueSource(strings = {"/", "/api/v1/runs", "/static/farebox.css", "/q/openapi"})
  void answersOnlyToALocalHostName(String path) {
    given().header("Host", "localhost.example").get(path).then().statusCode(403);
    given().header("Host", "[::1]:8080").get(path).then().statusCode(200);
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Fetch-Site, cross-site, 403",
    "Sec-Fetch-Site, same-site, 403",
    "Sec-Fetch-Site, same-origin, 201",
    "Origin, http://shop.example, 403",
    "Origin, http://localhost:1, 403",
    "Origin, null, 403",
    "Origin, http://127.0.0.1:PORT, 201"
  })
  void takesChangesOnlyFromItsOwnPages(String header, String value, int status) {
    given()
        .header(header, value.replace("PORT", Integer.toString(RestAssured.port)))
        .body(EVENING_COACH)
        .post("/api/v1/scenarios")
        .then()
        .statusCode(status);
  }

  @Test
  void letsOtherSitesLinkToAPage() {
    given()
        .header("Sec-Fetch-Site", "cross-site")
        .get("/")
        .then()
        .statusCode(200)
        .header("Content-Security-Policy", startsWith("default-src 'self'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/nothing", "/runs/987654", "/runs/seven", "/scenarios/987654"})
  void answersWithAProblemOrAnErrorPage(String path) {
    Api.get(path).statusCode(404).contentType(HttpProblem.MEDIA_TYPE).body("status", equalTo(404));
    given()
        .get(path)
        .then()
        .statusCode(404)
        .contentType("text/html")
        .body(containsString("Not found"));
  }

  @ParameterizedTest
  @CsvSource({
    "/runs?limit=ten, limit",
    "/runs?scenario=first, scenario",
    "/scenarios?archived=yes, archived",
    "/scenarios/1?revision=99999999999, revision",
    "/comparison?run=1&run=two, run"
  })
  void namesAQueryParameterThatCannotBeRead(String path, String place) {
    Api.get(path).statusCode(422).body("faults.place", contains(place));
  }

  @Test
  void namesAQueryParameterThatIsMissing() {
    given()
        .multiPart("file", "history.csv", new byte[1])
        .post("/api/v1/estimates")
        .then()
        .statusCode(422)
        .body("faults.place", contains("scenario"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/runs/new", "/sweeps/new"})
  void refusesANameInAFormAsInJson(String form) {
    given()
        .queryParam("scenario", Api.store(EVENING_COACH))
        .formParams("policy", "fixed-price", "parameter", "demand", "replications", "1,000")
        .formParams("seed", "1", "name", "x".repeat(Limits.NAME_LENGTH + 1))
        .post(form)
        .then()
        .statusCode(422)
        .body(containsString("characters"));
  }

  @Test
  void refusesTextThatTheDatabaseCannotHold() {
    given().queryParam("search", "a\0b").get("/").then().statusCode(422);
  }

  @Test
  void describesItsRestRoutesAndNoPages() {
    given()
        .get("/q/openapi?format=json")
        .then()
        .body("paths.keySet()", hasItems("/api/v1/scenarios/{id}", "/api/v1/runs/{id}/results"))
        .body("paths.keySet()", everyItem(startsWith("/api/v1/")));
  }

  @Test
  void describesWhatEachRouteDoesAndHowItSucceedsAndFails() {
    JsonNode paths = given().get("/q/openapi?format=json").as(JsonNode.class).get("paths");

    assertThat(paths.properties())
        .isNotEmpty()
        .allSatisfy(path -> path.getValue().forEach(route -> isDescribed(path.getKey(), route)));
  }

  private static void isDescribed(String path, JsonNode route) {
    JsonNode answers = route.get("responses");
    assertThat(route.path("summary").asText()).isNotEmpty();
    assertThat(answers.at("/default/$ref").asText()).endsWith("/Problem");
    assertThat(answers.properties())
        .filteredOn(answer -> answer.getKey().startsWith("2"))
        .isNotEmpty()
        .allMatch(
            answer ->
                answer.getKey().equals("204")
                    || answer.getValue().has("content")
                    || answer.getValue().has("$ref"));
    if (path.endsWith(".csv")) {
      assertThat(answers.at("/200/$ref").asText()).endsWith("/Csv");
    }
  }

  @Test
  void isReady() {
    given().get("/q/health/ready").then().statusCode(200);
  }

  @Test
  void leadsFromTheAddressOfAFormToItsPage() {
    given()
        .redirects()
        .follow(false)
        .accept("text/html")
        .get("/estimates/7/save")
        .then()
        .statusCode(303)
        .header("Location", endsWith("/estimates/7"));
    given().get("/estimates/7/save").then().statusCode(405);
  }
}
