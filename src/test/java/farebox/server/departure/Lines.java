package farebox.server.departure;

import static io.restassured.RestAssured.given;

import farebox.server.Api;
import io.restassured.http.ContentType;

/** Small synthetic scenarios for departures. */
public final class Lines {
  /** Two legs of 40 seats, whose prices may never fall. */
  public static final String RISING =
      """
      {"format": "farebox-scenario/1", "name": "Rising", "currency": "EUR",
       "network": {
         "services": [{"id": "B"}],
         "legs": [{"id": "B1", "service": "B", "from": "Ash", "to": "Birch", "seats": {"standard": 40}},
                  {"id": "B2", "service": "B", "from": "Birch", "to": "Cedar", "seats": {"standard": 40}}],
         "products": [{"id": "first", "legs": ["B1"], "fares": [10, 15, 20]},
                      {"id": "second", "legs": ["B2"], "fares": [10, 15, 20]},
                      {"id": "both", "legs": ["B1", "B2"], "fares": [20, 30, 40]}],
         "priceRules": {"neverDecrease": true}},
       "forecast": {
         "periods": [{"daysBefore": 10}],
         "segments": [
           {"id": "first", "arrivals": [30], "product": "first",
            "willingness": {"prices": [10, 15, 20], "shares": [[1, 0.4, 0.2]]}},
           {"id": "second", "arrivals": [30], "product": "second",
            "willingness": {"prices": [10, 15, 20], "shares": [[1, 0.4, 0.2]]}}]}}
      """;

  /** The same line, with prices free to fall. */
  public static final String TWO_LEGS =
      RISING.replace("true", "false").replace("Rising", "Two legs");

  /** One train of up to 6 coaches of 8 seats. */
  public static final String TRAIN =
      """
      {"format": "farebox-scenario/1", "name": "Short train", "currency": "EUR",
       "network": {
         "services": [{"id": "T", "coaches":
           {"seats": 8, "max": 6, "minUnreserved": 1, "cost": 40, "standingPenalty": 25}}],
         "legs": [{"id": "T1", "service": "T", "from": "Ash", "to": "Birch"}],
         "products": [{"id": "reserved", "legs": ["T1"]},
                      {"id": "open", "unreserved": [{"legs": ["T1"], "share": 1}]}]},
       "forecast": {
         "periods": [{"daysBefore": 10}],
         "segments": [{"id": "all", "arrivals": [55], "options": [
           {"product": "reserved", "utility": 3, "priceSensitivity": 0.1},
           {"product": "open", "utility": 2.6, "priceSensitivity": 0.12}]}]}}
      """;

  private Lines() {}

  static String named(String name) {
    return switch (name) {
      case "train" -> TRAIN;
      case "coach" -> Api.EVENING_COACH.replace("46", "25");
      case "two legs" -> TWO_LEGS.replace(": 40", ": 15");
      default -> RISING.replace(": 40", ": 15");
    };
  }

  /** Saves the scenario's second revision. */
  public static void revise(int scenario, String json) {
    given()
        .contentType(ContentType.JSON)
        .header("If-Match", "\"1\"")
        .body(json)
        .put("/api/v1/scenarios/" + scenario)
        .then()
        .statusCode(200);
  }
}
