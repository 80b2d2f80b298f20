package farebox.server;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;

import farebox.server.database.Sql;
import farebox.server.departure.OnSale;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeletingTest {
  private static final String QUICK = "\"policies\": [\"bp-dlp\"], \"replications\": 2";

  @Inject DataSource database;

  private static ValidatableResponse delete(String path) {
    return given().delete("/api/v1" + path).then();
  }

  private static int sweep(int scenario) {
    String body =
        "{\"scenario\": %d, \"parameter\": \"demand\", \"values\": [1, 2], %s}"
            .formatted(scenario, QUICK);
    return Api.post("/sweeps", body).statusCode(202).extract().path("id");
  }

  @Test
  void aRunGoesEvenWhileItIsUnderWayAndHoldsNothingUp() {
    int scenario = Api.store(Api.example("shinkansen-high"));
    int run = Api.start(scenario, "\"policies\": [\"static-fixed\"], \"replications\": 1000000");
    Api.awaitRun(run, found -> found.getDouble("progress") > 0);

    delete("/runs/" + run).statusCode(204);

    delete("/runs/" + run).statusCode(404);
    Api.finish(Api.store(Api.EVENING_COACH), QUICK);
    Api.get("/scenarios/" + scenario).statusCode(200);
  }

  @Test
  void aSweepGoesOnlyWhole() {
    int sweep = sweep(Api.store(Api.EVENING_COACH));
    int run = Api.get("/sweeps/" + sweep).extract().path("runs[0]");

    delete("/runs/" + run).statusCode(409);
    delete("/sweeps/" + sweep).statusCode(204);

    Api.get("/runs/" + run).statusCode(404);
  }

  @Test
  void aScenarioTakesItsWorkWithItAndLeavesOthersOnItsNetwork() {
    int scenario = Api.store(Api.EVENING_COACH);
    int other = Api.store(Api.EVENING_COACH);
    int run = Api.finish(scenario, QUICK);
    int schedule =
        Api.post("/schedules", "{\"run\": " + run + ", \"cron\": \"0 3 * * *\"}")
            .extract()
            .path("id");
    String history =
        "Table,Departure,Product,Days before,Price,Seats\nOffers,Mon,Ash-Birch,14,9.99,\nBookings,Mon,Ash-Birch,2,9.99,1";
    int estimate =
        given()
            .multiPart("file", "history.csv", history.getBytes(UTF_8))
            .post("/api/v1/estimates?scenario=" + scenario)
            .path("id");
    int sweep = sweep(scenario);

    delete("/scenarios/" + scenario).statusCode(204);

    List.of(
            "/scenarios/" + scenario,
            "/runs/" + run,
            "/schedules/" + schedule,
            "/estimates/" + estimate,
            "/sweeps/" + sweep)
        .forEach(path -> Api.get(path).statusCode(404));
    Api.finish(other, QUICK);
  }

  @Test
  void aScenarioThatWasPutOnSaleStays() {
    int scenario = Api.store(Api.EVENING_COACH);
    int run = Api.finish(scenario, QUICK);
    String body =
        "{\"scenario\": %d, \"policy\": \"fixed-price\", \"departsAt\": \"%s\"}"
            .formatted(scenario, Instant.now().plus(Duration.ofDays(60)));
    Api.post("/departures", body).statusCode(201);

    delete("/scenarios/" + scenario).statusCode(409).body("detail", containsString("Archive it"));

    Api.get("/runs/" + run).statusCode(200);
  }

  @Test
  void theDatabaseItselfKeepsADepartureThatHasBookings() throws SQLException {
    OnSale departure =
        OnSale.create(
                Api.store(Api.EVENING_COACH),
                "fixed-price",
                Instant.now().plus(Duration.ofDays(9)),
                "")
            .settled();
    departure.book("A", "Ash-Birch", 1, 9.99).statusCode(201);

    try (Connection connection = database.getConnection()) {
      assertThatThrownBy(
              () -> Sql.execute(connection, "delete from departure where id = " + departure.id()))
          .hasMessageContaining("has bookings");
    }
  }
}
