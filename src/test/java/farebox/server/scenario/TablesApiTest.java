package farebox.server.scenario;

import static farebox.server.scenario.grid.Sheet.BUS;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Csv;
import farebox.format.workbook.ScenarioTables;
import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TablesApiTest {
  private static final String SCENARIOS = "/api/v1/scenarios";

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "zip", "json"})
  void takesBackWhatItExports(String extension) {
    int id = Api.store(Api.example("shinkansen-high"));
    byte[] file =
        Api.get("/scenarios/" + id + "/scenario." + extension)
            .header("ETag", "\"1\"")
            .header("Content-Disposition", containsString("revision-1." + extension))
            .extract()
            .asByteArray();

    int copy = given().contentType(ContentType.BINARY).body(file).post(SCENARIOS).path("id");
    given()
        .header("If-Match", "1")
        .multiPart("file", "edited." + extension, file)
        .put(SCENARIOS + "/" + id)
        .then()
        .body("revision", equalTo(2));

    assertThat(List.of(stored(copy), stored(id)))
        .containsOnly(Example.withId("shinkansen-high").read().scenario());
  }

  @Test
  void takesSeveralCsvFiles() {
    int id = csvFiles().post(SCENARIOS).then().statusCode(201).extract().path("id");

    assertThat(stored(id)).isEqualTo(BUS);
  }

  @Test
  void namesAFileThatIsNoTableAmongThem() {
    csvFiles()
        .multiPart("file", "notes.pdf", new byte[] {1})
        .post(SCENARIOS)
        .then()
        .statusCode(422)
        .body("faults.place", contains("notes.pdf"));
    given().multiPart("name", "no file").post(SCENARIOS).then().statusCode(422);
    given().multiPart("name", "no file").post("/scenarios").then().statusCode(422);
  }

  private static RequestSpecification csvFiles() {
    RequestSpecification form = given();
    ScenarioTables.write(BUS)
        .forEach(table -> form.multiPart("file", Csv.fileName(table), Csv.write(table)));
    return form;
  }

  private static Scenario stored(int id) {
    return ScenarioJson.read(Api.get("/scenarios/" + id).extract().asByteArray());
  }
}
