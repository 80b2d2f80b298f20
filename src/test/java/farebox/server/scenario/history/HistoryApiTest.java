package farebox.server.scenario.history;

import static farebox.server.Api.EVENING_COACH;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryApiTest {
  private int id;
  private String path;

  @BeforeEach
  void storeTwoRevisions() {
    id = Api.store(EVENING_COACH);
    path = "/scenarios/" + id;
    given()
        .header("If-Match", "1")
        .body(EVENING_COACH.replace("46", "52"))
        .put("/api/v1" + path)
        .then()
        .statusCode(200);
  }

  @Test
  void listsRevisionsAndTheirDifferences() {
    Api.get(path + "/revisions").body("items.revision", contains(2, 1));
    Api.get(path + "/revisions?before=2").body("items.revision", contains(1));
    Api.get(path + "/differences")
        .body(
            "items",
            contains(
                Map.of(
                    "kind", "changed",
                    "table", "Seats",
                    "row", "N1:1, standard",
                    "column", "Seats",
                    "before", "46",
                    "after", "52")));
    Api.get(path + "/differences?from=7").statusCode(404);
    Api.get("/scenarios/0/revisions").statusCode(404);
  }

  @Test
  void restoresARevisionAsTheNext() {
    String restore = "/api/v1" + path + "/revisions/1/restore";

    given().header("If-Match", "1").post(restore).then().statusCode(412);
    given().header("If-Match", "2").post(restore).then().body("revision", equalTo(3));
    Api.get(path + "/differences?from=1&to=3").body("items", empty());
  }

  @Test
  void duplicatesARevision() {
    int copy =
        Api.post(path + "/duplicate?revision=1", "")
            .statusCode(201)
            .body("name", equalTo("Evening coach (copy)"))
            .extract()
            .path("id");

    Api.get("/scenarios/" + copy).body("network.legs[0].seats.standard", equalTo(46));
    Api.post(path + "/duplicate?name=" + "x".repeat(501), "").statusCode(422);
  }

  @Test
  void archivesWithoutLosingAnything() {
    Api.post(path + "/archive", "").body("archived", equalTo(true));

    Api.get("/scenarios").body("items.id", not(hasItem(id)));
    Api.get("/scenarios?archived=true").body("items.id", hasItem(id));
    Api.get(path + "?revision=1").statusCode(200);

    Api.post(path + "/unarchive", "").statusCode(200);
    Api.get("/scenarios").body("items.id", hasItem(id));
  }
}
