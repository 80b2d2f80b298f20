package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import farebox.server.Api;
import farebox.server.account.Role;
import farebox.server.account.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OverrideApiTest {
  @Inject Team team;

  private static OnSale create(int scenario, String policy) {
    Instant leaves = Instant.now().plus(Duration.ofDays(11));
    return OnSale.create(scenario, policy, leaves, ", \"deviationLimit\": 0").settled();
  }

  @Test
  void pinsClosesAndReleases() {
    OnSale departure = create(Api.store(Lines.TWO_LEGS), "fixed-price");

    departure.override("pin", "\"product\": \"first\", \"price\": 12").statusCode(422);
    departure.post("/overrides", "{\"action\": \"close\", \"product\": \"first\"}").statusCode(422);
    departure.override("pin", "\"product\": \"first\", \"price\": 20").statusCode(201);
    departure.override("close", "\"product\": \"second\"").statusCode(201);
    assertThat(departure.settled().offer("first").price()).isEqualTo(20);
    assertThat(departure.offer("second").price()).isNull();

    departure.override("release", "\"product\": \"first\"").statusCode(201);
    assertThat(departure.offer("first").price()).isEqualTo(10);
    assertThat(departure.get("/overrides").getList("items.action"))
        .containsExactly("release", "close", "pin");
  }

  @Test
  void theAuditTrailNamesItsAuthor() {
    OnSale departure = create(Api.store(Lines.TWO_LEGS), "fixed-price");
    try {
      team.join("Ann", Role.ADMIN)
          .script()
          .contentType(ContentType.JSON)
          .body("{\"action\": \"rules\", \"reason\": \"Nightly\", \"resolve\": \"0 3 * * *\"}")
          .post("/api/v1/departures/" + departure.id() + "/overrides")
          .then()
          .statusCode(201);
    } finally {
      team.disband();
    }

    assertThat(departure.get("/overrides").getMap("items[0]"))
        .containsEntry("createdBy", "Ann")
        .containsEntry("reason", "Nightly");
    assertThat(departure.settled().get("/solves").getString("items[0].requestedBy"))
        .isEqualTo("Ann");
    assertThat(departure.get("").getString("resolve")).isEqualTo("0 3 * * *");
  }

  @Test
  void fixedCoachesBoundTheSeatsAndOutliveSolves() {
    OnSale departure = create(Api.store(Lines.TRAIN), "auto");
    departure.book("a", "reserved", 9, 30).statusCode(201);
    String coaches = "\"service\": \"T\", \"reserved\": %d, \"unreserved\": 3";

    departure.override("fix-coaches", coaches.formatted(1)).statusCode(422);
    departure.override("fix-coaches", coaches.formatted(4)).statusCode(422);
    departure.override("fix-coaches", coaches.formatted(2)).statusCode(201);

    departure.book("b", "reserved", 8, 30).statusCode(409);
    assertThat(departure.settled().get("/outlook").getMap("coaches[0]"))
        .isEqualTo(Map.of("service", "T", "reserved", 2, "unreserved", 3));
    departure.override("free-coaches", "\"service\": \"T\"").statusCode(201);
    assertThat(departure.settled().offer("reserved").seatsLeft()).isEqualTo(5 * 8 - 9);
  }

  @Test
  void movesToANewerForecastOnTheSameNetworkOnly() {
    int scenario = Api.store(Lines.TWO_LEGS);
    OnSale departure = create(scenario, "dpd-exact");
    Lines.revise(scenario, Lines.TWO_LEGS.replace("[30]", "[300]"));

    departure.override("forecast", "\"scenario\": " + Api.store(Lines.TRAIN)).statusCode(422);
    departure.override("forecast", "\"scenario\": " + scenario).statusCode(201);

    assertThat(departure.settled().get("").getInt("revision")).isEqualTo(2);
    assertThat(departure.offer("first").price()).isEqualTo(20);
  }

  @Test
  void aPublishedPriceNeverFalls() {
    int scenario = Api.store(Lines.RISING.replace("[30]", "[300]"));
    OnSale departure = create(scenario, "auto");
    assertThat(departure.offer("first").price()).isEqualTo(20);
    Lines.revise(scenario, Lines.RISING);
    assertThat(create(scenario, "auto").offer("first").price()).isEqualTo(10);

    departure.override("forecast", "\"revision\": 2").statusCode(201);
    departure
        .override("pin", "\"product\": \"first\", \"price\": 15")
        .statusCode(422)
        .body("faults[0].cause", containsString("never fall"));

    assertThat(departure.settled().offer("first").price()).isEqualTo(20);
  }
}
