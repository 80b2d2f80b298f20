package farebox.server;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.format.scenario.ScenarioJson;
import farebox.server.scenario.Example;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Predicate;

/** The REST calls with which server tests set their scene. */
public final class Api {
  /** One bus with a fare ladder. */
  public static final String EVENING_COACH =
      """
      {"format": "farebox-scenario/1", "name": "Evening coach", "currency": "EUR",
       "network": {
         "services": [{"id": "N1"}],
         "legs": [{"id": "N1:1", "service": "N1", "from": "Ash", "to": "Birch", "seats": {"standard": 46}}],
         "products": [{"id": "Ash-Birch", "legs": ["N1:1"], "fares": [9.99, 14.99, 19.99]}]},
       "forecast": {
         "periods": [{"daysBefore": 14}, {"daysBefore": 3}],
         "segments": [{"id": "Ash-Birch", "arrivals": [40, 25], "product": "Ash-Birch",
           "willingness": {"prices": [9.99, 14.99, 19.99], "shares": [[1, 0.3, 0.1], [1, 0.7, 0.5]]}}]}}
      """;

  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Api() {}

  public static String example(String id) {
    return new String(
        ScenarioJson.write(Example.withId(id).read().scenario()), StandardCharsets.UTF_8);
  }

  public static ValidatableResponse get(String path) {
    return given().get("/api/v1" + path).then();
  }

  public static ValidatableResponse post(String path, String json) {
    return given().contentType(ContentType.JSON).body(json).post("/api/v1" + path).then();
  }

  /** Stores a scenario and returns its id. */
  public static int store(String scenario) {
    return post("/scenarios", scenario).statusCode(201).extract().path("id");
  }

  /** Starts a run and returns its id; {@code fields} are those of the body after the scenario. */
  public static int start(int scenario, String fields) {
    return post("/runs", "{\"scenario\": " + scenario + ", " + fields + "}")
        .statusCode(202)
        .extract()
        .path("id");
  }

  /** Starts a run, waits until it is done, and returns its id. */
  public static int finish(int scenario, String fields) {
    int run = start(scenario, fields);
    JsonPath ended = awaitEnd(run);
    assertThat(ended.getString("status")).as(ended.getString("failure")).isEqualTo("done");
    return run;
  }

  public static JsonPath awaitEnd(long run) {
    return awaitRun(run, found -> found.get("finishedAt") != null);
  }

  public static JsonPath awaitRun(long run, Predicate<JsonPath> condition) {
    return await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .until(() -> get("/runs/" + run).statusCode(200).extract().jsonPath(), condition);
  }

  /** Results without their timings, which alone may differ between equal runs. */
  public static String figuresOf(String results) {
    return results.strip().replaceAll("\"(solve|simulate)Seconds\":[-+.\\dE]+", "");
  }
}
