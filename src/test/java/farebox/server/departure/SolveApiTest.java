package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.offer.DepartureOffers;
import farebox.server.schedule.RunSchedule;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolveApiTest {
  private static final String NO_LIMIT = ", \"deviationLimit\": 0";

  private TestClock clock;
  private GatedSolver solver;

  @BeforeEach
  void takeControl() {
    clock = TestClock.install();
    solver = GatedSolver.install();
  }

  private OnSale create(String policy, String more) {
    Instant leaves = clock.instant().plus(Duration.ofDays(10));
    return OnSale.create(Api.store(Lines.TWO_LEGS), policy, leaves, more);
  }

  @Test
  void saysSoUntilTheFirstSolveEndsAndLosesNoBookingMeanwhile() {
    solver.hold();
    OnSale departure = create("dpd-exact", NO_LIMIT);
    solver.awaitSolve();
    assertThat(departure.offers())
        .isEqualTo(new DepartureOffers(SaleStatus.SOLVING, false, List.of()));

    departure.book("a", "first", 39, 10).statusCode(201);
    departure.solveNow().solveNow();
    clock.pass(Duration.ZERO);
    assertThat(solver.waiting()).isOne();
    solver.release();

    assertThat(departure.settled().offer("first"))
        .isEqualTo(new DepartureOffers.Offer("first", 20.0, 1));
    assertThat(departure.causes()).containsExactly("first", "request");
  }

  @Test
  void keepsItsScheduleInItsZoneCatchesUpOnceAndStopsAtDeparture() {
    OnSale departure =
        create(
            "fixed-price", NO_LIMIT + ", \"resolve\": \"0 3 * * *\", \"timeZone\": \"Asia/Tokyo\"");
    assertThat(departure.settled().get("").getString("nextSolveAt")).endsWith("01-01T18:00:00Z");

    clock.pass(Duration.ofDays(5));
    assertThat(departure.settled().get("").getString("nextSolveAt")).endsWith("01-06T18:00:00Z");

    clock.pass(Duration.ofDays(5));
    departure.post("/solves", "").statusCode(409);
    assertThat(departure.offers().status()).isEqualTo(SaleStatus.DEPARTED);
    assertThat(departure.causes()).containsExactly("first", "schedule");
  }

  @Test
  void aFailedSolveLeavesTheLastPlanOnSaleAndIsTriedAgain() {
    OnSale departure = create("dpd-exact", NO_LIMIT).settled();
    DepartureOffers before = departure.offers();

    solver.setFailing(true);
    assertThat(departure.solveNow().settled().offers()).isEqualTo(before);
    assertThat(departure.get("").getString("failure")).contains("no solution");
    assertThat(departure.get("/solves").getString("items[0].status")).isEqualTo("failed");
    assertThat(given().get("/departures/" + departure.id()).asString())
        .contains("The last solve failed", "no solution");
    assertThat(given().get("/departures").asString())
        .containsPattern(
            "(?s)<tbody>\\s*<tr>\\s*<th[^>]*><a href=\"/departures/" + departure.id() + "\"");

    solver.setFailing(false);
    clock.pass(Duration.ofMinutes(1));
    assertThat(departure.settled().get("").getString("failure")).isNull();
    assertThat(departure.causes()).containsExactly("first", "request", "retry");
  }

  @Test
  void aSurgeRaisesItsLegsPricesUntilItsSolveEnds() {
    OnSale departure = create("fixed-price", ", \"surgeMarkup\": 0.2").settled();
    clock.pass(Duration.ofDays(1));
    solver.hold();

    departure.book("a", "first", 15, 10).statusCode(201);

    solver.awaitSolve();
    assertThat(departure.offer("first").price()).isEqualTo(15);
    assertThat(departure.offer("second").price()).isEqualTo(10);
    assertThat(departure.get("").getString("attention")).isEqualTo("surge");
    departure.cancel("a").statusCode(204);
    solver.release();
    assertThat(departure.settled().offer("first").price()).isEqualTo(10);
    assertThat(departure.causes()).containsExactly("first", "surge");
  }

  @Test
  void solvesWhenNothingSellsAndLowersTheLevel() {
    OnSale departure = create("fixed-price", ", \"updateLevel\": true").settled();

    clock.pass(Duration.ofDays(5));

    assertThat(departure.settled().causes()).containsExactly("first", "slump");
    // None of the 30 expected seats sold, against a prior worth 25.
    assertThat(departure.get("/solves").getDouble("items[0].level"))
        .isCloseTo(25.0 / 55, within(0.01));
    assertThat(departure.get("").getString("attention")).isEqualTo("behind");
  }

  @Test
  void autoCarriesTheLevelThatItHasLearntFromSolveToSolve() {
    int scenario =
        Api.store(
            Lines.TWO_LEGS
                .replace(": 40", ": 100")
                .replace("\"periods\"", "\"levelSpread\": 0.5, \"periods\""));
    String rules = ", \"deviationLimit\": 0";
    OnSale departure =
        OnSale.create(scenario, "auto", clock.instant().plus(Duration.ofDays(10)), rules).settled();

    clock.pass(Duration.ofDays(3));
    departure.book("a", "first", 30, 10).statusCode(201);
    departure.solveNow().settled();
    clock.pass(Duration.ofDays(2));
    departure.book("b", "second", 20, 10).statusCode(201);

    // 50 seats sold where 30 were expected, against a prior worth 4.
    assertThat(departure.solveNow().settled().get("/solves").getDouble("items[0].level"))
        .isCloseTo(54.0 / 34, within(0.01));
  }

  @Test
  void aProductThatThePolicyClosedStaysClosedWherePricesNeverFall() {
    String dear = Lines.RISING.replace("[20, 30, 40]", "[1]");
    OnSale departure =
        OnSale.create(
                Api.store(dear.replace("[30]", "[300]")),
                "bp-ddlp",
                clock.instant().plus(Duration.ofDays(10)),
                ", \"deviationLimit\": 0")
            .settled();
    assertThat(departure.offer("both").price()).isNull();

    // With an hour to go the seats are worth nothing, so a solve from scratch would open it.
    clock.pass(Duration.ofDays(10).minusHours(1));

    assertThat(departure.settled().solveNow().settled().offer("both").price()).isNull();
    departure.override("pin", "\"product\": \"both\", \"price\": 1").statusCode(422);
  }

  @Test
  void earlierSalesAreNoSurgeAndTheirSolveKeepsWhatItChanged() {
    OnSale departure = create("dpd-exact", ", \"updateLevel\": true").settled();

    departure
        .upload("?earlier=true", "reference,product,seats,price\na,first,39,10")
        .statusCode(200);

    assertThat(departure.settled().causes()).containsExactly("first", "upload");
    assertThat(departure.get("").getString("attention")).isNull();
    JsonPath solve = departure.get("/solves/" + departure.get("/solves").getInt("items[0].id"));
    assertThat(solve.getDouble("level")).isOne();
    assertThat(solve.getMap("prices[0]"))
        .isEqualTo(Map.of("product", "first", "before", 10f, "after", 20f));
  }

  @Test
  void aScheduledRunTakesTheNewestRevisionAndCatchesUpOnce() {
    int scenario = Api.store(Lines.TWO_LEGS);
    int model = Api.finish(scenario, "\"policies\": [\"fixed-price\"], \"replications\": 5");
    RestAssured.given().formParam("timesAYear", 52).post("/runs/" + model + "/baseline");
    String path =
        "/schedules/"
            + Api.post("/schedules", "{\"run\": " + model + ", \"cron\": \"0 3 * * *\"}")
                .statusCode(201)
                .extract()
                .path("id");
    Lines.revise(scenario, Lines.TWO_LEGS.replace("[30]", "[35]"));
    QuarkusTransaction.requiringNew().run(() -> RunSchedule.update("createdBy = 'Ada'"));

    clock.pass(Duration.ofDays(3));
    clock.pass(Duration.ofHours(1));

    JsonPath schedule = Api.get(path).extract().jsonPath();
    assertThat(given().get("/schedules").asString()).contains("Run " + (model + 1));
    given().delete("/api/v1" + path).then().statusCode(204);
    assertThat(schedule.getString("nextRunAt")).endsWith("01-04T03:00:00Z");
    JsonPath run = Api.awaitEnd(schedule.getInt("lastRun"));
    assertThat(
            Api.get("/runs/" + run.getInt("id") + "/gains").extract().<Integer>path("timesAYear"))
        .isEqualTo(52);
    assertThat(run.getInt("revision")).isEqualTo(2);
    assertThat(run.getString("createdBy")).isEqualTo("Ada");
    Api.get("/runs/" + (model + 2)).statusCode(404);
  }
}
