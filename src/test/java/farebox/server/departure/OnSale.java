package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;

import farebox.format.booking.Order;
import farebox.server.Api;
import farebox.server.departure.offer.DepartureOffers;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.vertx.core.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One departure, as a reservation system and an analyst's script call it. */
public record OnSale(int id) {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Duration POLLING = Duration.ofMillis(10);

  /** Makes one; {@code more} are further fields of the body, each after a comma. */
  public static OnSale create(int scenario, String policy, Instant departsAt, String more) {
    String body = "{\"scenario\": %d, \"policy\": \"%s\", \"departsAt\": \"%s\"%s}";
    return new OnSale(
        Api.post("/departures", body.formatted(scenario, policy, departsAt, more))
            .statusCode(201)
            .extract()
            .path("id"));
  }

  public JsonPath get(String path) {
    return Api.get("/departures/" + id + path).statusCode(200).extract().jsonPath();
  }

  public ValidatableResponse post(String path, String json) {
    return Api.post("/departures/" + id + path, json);
  }

  public ValidatableResponse book(String reference, String product, int seats, double price) {
    return post("/bookings", Json.encode(new Order(reference, product, seats, price)));
  }

  public ValidatableResponse cancel(String reference) {
    return given().delete("/api/v1/departures/{id}/bookings/{reference}", id, reference).then();
  }

  public ValidatableResponse upload(String query, String csv) {
    return given()
        .contentType("text/csv")
        .body(csv)
        .post("/api/v1/departures/" + id + "/uploads" + query)
        .then();
  }

  /** {@code fields} are those beside the action and the reason. */
  public ValidatableResponse override(String action, String fields) {
    return post(
        "/overrides", "{\"action\": \"%s\", \"reason\": \"A fair\", %s}".formatted(action, fields));
  }

  public DepartureOffers offers() {
    return Api.get("/departures/" + id + "/offers")
        .statusCode(200)
        .extract()
        .as(DepartureOffers.class);
  }

  public DepartureOffers.Offer offer(String product) {
    return offers().offers().stream()
        .filter(offer -> offer.product().equals(product))
        .findFirst()
        .orElseThrow();
  }

  /** Waits until no solve is under way or due. */
  public OnSale settled() {
    await()
        .atMost(PATIENCE)
        .pollInterval(POLLING)
        .pollInSameThread()
        .until(() -> !get("").getBoolean("solving"));
    return this;
  }

  public OnSale solveNow() {
    post("/solves", "").statusCode(202);
    return this;
  }

  /** Why each solve was done, the first first. */
  public List<String> causes() {
    List<String> causes = new ArrayList<>(get("/solves").getList("items.cause", String.class));
    Collections.reverse(causes);
    return causes;
  }
}
