package farebox.server.job;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.format.timetable.Feeds;
import farebox.server.Api;
import farebox.server.account.Role;
import farebox.server.account.Team;
import farebox.server.clock.TestClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobApiTest {
  @Inject Team team;

  private static RequestSpecification feed() {
    return given().multiPart("file", "feed.zip", Feeds.with());
  }

  private static RequestSpecification table(String text) {
    return given().multiPart("file", "table.csv", text.getBytes(UTF_8));
  }

  private static JsonPath awaitEnd(String path) {
    return await()
        .atMost(Duration.ofSeconds(90))
        .pollInSameThread()
        .until(
            () -> Api.get(path).extract().jsonPath(),
            found -> !found.getString("status").matches("queued|running"));
  }

  @Test
  void anUploadedFeedsTransfersAreHonoured() {
    byte[] feed =
        Feeds.with("transfers.txt", "from_stop_id,to_stop_id,transfer_type\nB,B,3\nB,X,0");

    given()
        .multiPart("file", "feed.zip", feed)
        .post("/api/v1/timetable-imports/preview")
        .then()
        .body("day.itineraries", equalTo(4))
        .body("day.warnings[0]", containsString("transfers.txt, row 3"));
  }

  @Test
  void previewsAndImportsATimetable() {
    feed().post("/api/v1/timetable-imports/preview").then().body("day.itineraries", equalTo(5));
    feed()
        .multiPart("tpo", "2")
        .post("/api/v1/timetable-imports")
        .then()
        .statusCode(422)
        .body("faults[0].remedy", containsString("top"));

    int id =
        feed()
            .multiPart("top", "2")
            .post("/api/v1/timetable-imports")
            .then()
            .statusCode(202)
            .body("files", contains("feed.zip"))
            .extract()
            .path("id");

    JsonPath ended = awaitEnd("/timetable-imports/" + id);
    assertThat(ended.getInt("report.day.pricedMarkets")).isEqualTo(2);
    Api.get("/scenarios/" + ended.getInt("scenario"))
        .body("description", containsString("synthetic"));
    Api.get("/timetable-imports/" + id + "/itineraries.csv")
        .body(containsString("Ash,Dogwood,8:00,10:30"));
    Api.get("/timetable-imports").body("items[0].id", equalTo(id));
    Api.get("/estimates/" + id).statusCode(404);
  }

  @Test
  void theScenarioThatAJobSavesIsByWhoeverStartedIt() {
    int id;
    try {
      id =
          team.join("Ada", Role.ADMIN)
              .script()
              .multiPart("file", "feed.zip", Feeds.with())
              .post("/api/v1/timetable-imports")
              .path("id");
    } finally {
      team.disband();
    }

    int scenario = awaitEnd("/timetable-imports/" + id).getInt("scenario");

    Api.get("/scenarios/" + scenario + "/revisions").body("items[0].createdBy", equalTo("Ada"));
  }

  @Test
  void anEstimateIsSavedOnceAndAFaultyOneNever() {
    String route = "/api/v1/estimates?scenario=" + Api.store(Api.EVENING_COACH);
    String history =
        "Table,Departure,Product,Days before,Price,Seats\nOffers,Mon,Ash-Birch,14,9.99,\nBookings,Mon,Ash-Birch,2,9.99,1";
    int good = table(history).post(route).then().statusCode(202).extract().path("id");
    table(history.replace("Birch", "Brich"))
        .post(route)
        .then()
        .statusCode(422)
        .body("faults[0].place", containsString("row 2"))
        .body("faults[0].remedy", containsString("Did you mean \"Ash-Birch\""));

    assertThat(awaitEnd("/estimates/" + good).getString("report.notes[0].cause"))
        .contains("never changed");
    int saved = Api.post("/estimates/" + good + "/save", "").extract().path("id");
    Api.post("/estimates/" + good + "/save", "").body("id", equalTo(saved));
    Api.get("/estimates/" + good + "/forecast").statusCode(409);
    await().until(() -> filesOf(good) == 0);
  }

  @Test
  void estimatesChoices() {
    table(",observation,alternative,chosen,x\n1,1,a,1,1\n2,1,b,0,0\n3,2,a,0,1\n4,2,b,1,0")
        .post("/api/v1/estimates/choices")
        .then()
        .body("observations", equalTo(2))
        .body("warnings", contains(containsString("left out")));
  }

  @Test
  void aTimetableIsDeletedAWeekAfterItsLastUseAndItsItinerariesStay() {
    TestClock clock = TestClock.install();
    int id = feed().post("/api/v1/timetable-imports").path("id");
    String path = "/timetable-imports/" + id;
    awaitEnd(path);
    clock.pass(Duration.ofDays(6));
    importAgain(id).statusCode(303);
    awaitEnd(path);
    clock.pass(Duration.ofDays(6));
    String itineraries = Api.get(path + "/itineraries.csv").extract().asString();
    assertThat(filesOf(id)).isOne();

    clock.pass(Duration.ofDays(1));

    await().until(() -> filesOf(id) == 0);
    Api.get(path).body("status", equalTo("done"), "filesKept", equalTo(false));
    Api.get(path + "/itineraries.csv").statusCode(200).body(equalTo(itineraries));
    given().get("/timetables/" + id).then().body(containsString("upload it again"));
    importAgain(id).statusCode(410);
  }

  private static ValidatableResponse importAgain(int id) {
    return given()
        .redirects()
        .follow(false)
        .multiPart("import", "yes")
        .post("/timetables/" + id)
        .then();
  }

  private static long filesOf(long job) {
    return QuarkusTransaction.requiringNew().call(() -> JobFile.count("jobId", job));
  }
}
