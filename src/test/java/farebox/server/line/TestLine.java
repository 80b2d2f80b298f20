package farebox.server.line;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.server.Api;
import farebox.server.clock.DueWorkPoller;
import farebox.server.departure.OnSale;
import io.quarkus.arc.Arc;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.LocalDate;

/** One line, as a sales system and an analyst's script call it. Closing it deletes it. */
public record TestLine(int id) implements AutoCloseable {

  /**
   * A morning coach with two legs, and an evening one that leaves as the clocks change in spring.
   */
  public static final String TWO_COACHES =
      """
      {"format": "farebox-scenario/1", "name": "Two coaches", "currency": "EUR",
       "network": {
         "services": [{"id": "M1"}, {"id": "E2"}],
         "legs": [
           {"id": "M1:1", "service": "M1", "from": "Ash", "to": "Birch", "departs": "8:00", "arrives": "9:00", "seats": {"standard": 10}},
           {"id": "M1:2", "service": "M1", "from": "Birch", "to": "Cedar", "departs": "9:05", "arrives": "10:00", "seats": {"standard": 10}},
           {"id": "E2:1", "service": "E2", "from": "Ash", "to": "Birch", "departs": "20:30", "arrives": "21:30", "seats": {"standard": 10}}],
         "products": [
           {"id": "M-AB", "legs": ["M1:1"], "fares": [10, 15, 20]},
           {"id": "M-BC", "legs": ["M1:2"], "fares": [10, 15, 20]},
           {"id": "E-AB", "legs": ["E2:1"], "fares": [10, 15, 20]}]},
       "forecast": {
         "periods": [{"daysBefore": 7}],
         "segments": [
           {"id": "a", "arrivals": [6], "product": "M-AB", "willingness": {"prices": [10, 15, 20], "shares": [[1, 0.4, 0.2]]}},
           {"id": "b", "arrivals": [6], "product": "M-BC", "willingness": {"prices": [10, 15, 20], "shares": [[1, 0.4, 0.2]]}},
           {"id": "c", "arrivals": [6], "product": "E-AB", "willingness": {"prices": [10, 15, 20], "shares": [[1, 0.4, 0.2]]}}]}}
      """;

  /** The field that lets {@code auto} solve less thoroughly, so that a test need not wait. */
  public static final String HURRIED =
      "\"policy\": {\"id\": \"auto\", \"settings\": {\"effort\": 0.01}}";

  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Makes one; {@code fields} are those of the body after the scenario. */
  public static TestLine create(String scenario, String fields) {
    String body = "{\"scenario\": %d, %s}".formatted(Api.store(scenario), fields);
    return new TestLine(Api.post("/lines", body).statusCode(201).extract().path("id"));
  }

  public ValidatableResponse request(String path) {
    return Api.get("/lines/" + id + path);
  }

  public JsonPath get(String path) {
    return request(path).statusCode(200).extract().jsonPath();
  }

  public String text(String path) {
    return request(path).statusCode(200).extract().asString();
  }

  public ValidatableResponse post(String path, String json) {
    return Api.post("/lines/" + id + path, json);
  }

  public ValidatableResponse delete(String path) {
    return given().delete("/api/v1/lines/" + id + path).then();
  }

  public TestLine change(String fields) {
    given()
        .contentType(ContentType.JSON)
        .body("{" + fields + "}")
        .patch("/api/v1/lines/" + id)
        .then()
        .statusCode(200);
    return settled();
  }

  /** Sends a file to a path such as {@code /sales}. */
  public ValidatableResponse send(String path, byte[] file) {
    return given().contentType("text/csv").body(file).post("/api/v1/lines/" + id + path).then();
  }

  /** Uploads a file, waits until the line has done with it, and gives the upload. */
  public JsonPath upload(String path, String csv) {
    int upload = send(path, csv.getBytes(UTF_8)).statusCode(202).extract().path("id");
    return settled().get("/uploads/" + upload);
  }

  /** Makes an adjustment, and waits for its pricing. */
  public JsonPath adjust(String fields) {
    JsonPath made = post("/adjustments", "{" + fields + "}").statusCode(201).extract().jsonPath();
    settled();
    return made;
  }

  public OnSale departure(LocalDate date) {
    return new OnSale(get("/departures").getInt("items.find { it.date == '" + date + "' }.id"));
  }

  /** Waits until no job waits or runs, and expects that none has failed. */
  public TestLine settled() {
    assertThat(awaitIdle().getString("failure")).isNull();
    return this;
  }

  public JsonPath awaitIdle() {
    return await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(100))
        .pollInSameThread()
        .until(
            () -> {
              // A server in this process need not wait for its next look at the clock.
              if (Arc.container() != null && Arc.container().isRunning()) {
                Arc.container().select(DueWorkPoller.class).get().poll();
              }
              return get("");
            },
            line -> !line.getBoolean("working"));
  }

  @Override
  public void close() {
    delete("").statusCode(204);
  }
}
