package farebox.server.scenario.edit;

import static farebox.server.Api.EVENING_COACH;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The editor's posts in orders that a browser seldom sends them in. */
@QuarkusTest
class DraftTest {
  private String scenario;
  private String draft;

  @BeforeEach
  void openADraft() {
    scenario = "/scenarios/" + Api.store(EVENING_COACH);
    draft = scenario + "/drafts/" + UUID.randomUUID();
  }

  @Test
  void ignoresTypingThatArrivesAfterTheSave() {
    press("save", seats("50"));
    seats("5").post(draft + "/typing").then().statusCode(204);

    given().get(scenario).then().body(not(containsString("unsaved")));
    Api.get(scenario).body("network.legs[0].seats.standard", equalTo(50));
  }

  @Test
  void givesAStaleWindowADraftOfItsOwn() {
    String first = press("find", seats("50"));
    String second = press("find", seats("60"));

    assertThat(first).contains(draft);
    given().urlEncodingEnabled(false).get(first).then().body(containsString("value=\"50\""));
    given().urlEncodingEnabled(false).get(second).then().body(containsString("value=\"60\""));
  }

  @Test
  void savesNoRevisionThatChangesNothing() {
    press("save", seats(" 46 "));

    Api.get(scenario).header("ETag", "\"1\"");
  }

  @Test
  void takesAPageOfManyCells() {
    RequestSpecification form = seats("50");
    IntStream.range(2, 1_600).forEach(row -> form.formParam("cell:" + row + ":Seats", ""));
    press("save", form);

    Api.get(scenario).header("ETag", "\"2\"");
  }

  private static RequestSpecification seats(String typed) {
    return given()
        .redirects()
        .follow(false)
        .formParams("revision", 1, "version", 0, "table", "Seats", "cell:1:Seats", typed);
  }

  private String press(String button, RequestSpecification form) {
    return form.formParam("do", button)
        .post(draft)
        .then()
        .statusCode(303)
        .extract()
        .header("Location");
  }
}
