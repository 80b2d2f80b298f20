package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import farebox.engine.sales.Control;
import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.offer.DepartureOffers;
import farebox.server.departure.solve.Solve;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How a stand-alone departure's table comes, is renewed and goes. */
@QuarkusTest
class TableApiTest {
  private static final String NO_LIMIT = ", \"deviationLimit\": 0";

  @Inject Plans plans;

  private TestClock clock;

  @BeforeEach
  void stopTheClock() {
    clock = TestClock.install();
  }

  private OnSale create(String policy, int days, String more) {
    return OnSale.create(
            Api.store(Lines.TWO_LEGS), policy, clock.instant().plus(Duration.ofDays(days)), more)
        .settled();
  }

  @Test
  void offersFollowTheSeatsWithoutASolveAndSalesRefreshTheTable() {
    OnSale departure = create("dpd-exact", 10, NO_LIMIT);
    GatedSolver solver = GatedSolver.install();
    solver.hold();

    departure.book("a", "first", 39, 10).statusCode(201);
    assertThat(departure.offer("first").price()).isEqualTo(20);
    solver.release();
    assertThat(departure.settled().causes()).containsExactly("first");

    departure.book("b", "first", 1, 20).statusCode(201);
    assertThat(departure.settled().causes()).containsExactly("first", "refresh");
    departure.cancel("a").statusCode(204);
    assertThat(departure.offer("first").price()).isEqualTo(10);
  }

  @Test
  void aDepartureWithoutATableKeepsItsLastPricesUntilASolveSucceeds() {
    OnSale departure = create("dpd-exact", 10, NO_LIMIT);
    ActivePlan plan =
        QuarkusTransaction.requiringNew()
            .call(() -> StoredPlan.<StoredPlan>findById((long) departure.id()).plan());
    double[] shown = {15, Control.CLOSED, 30};
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              var old =
                  new ActivePlan(
                      plan.solve(),
                      plan.fullSolve(),
                      List.of(),
                      new ActivePlan.Prices(shown, shown, List.of()),
                      null);
              plans.store(Departure.findById((long) departure.id()), old);
              Solve.update("controls = null where id = ?1", plan.solve());
            });
    GatedSolver solver = GatedSolver.install();
    solver.setFailing(true);

    departure.book("a", "first", 1, 15).statusCode(201);

    assertThat(departure.settled().causes()).containsExactly("first", "refresh");
    assertThat(departure.offers().offers())
        .extracting(DepartureOffers.Offer::price)
        .containsExactly(15.0, null, 30.0);
    solver.setFailing(false);
    assertThat(departure.solveNow().settled().offer("second").price()).isEqualTo(10);
  }

  @Test
  void aDepartureThatIsTakenOverIsJudgedAgainstItsWholeCurve() {
    // Of the 60 seats that sell in ten days, 48 are expected with two days left.
    OnSale departure = create("fixed-price", 2, ", \"updateLevel\": true");
    assertThat(departure.get("").getString("attention")).isEqualTo("behind");
    assertThat(given().get("/departures/" + departure.id()).asString())
        .contains("0 seats sold, behind the forecast of 48.");

    departure
        .upload("?earlier=true", "reference,product,seats,price\na,first,25,10\nb,second,25,10")
        .statusCode(200);

    assertThat(departure.settled().get("").getString("attention")).isNull();
    assertThat(departure.solveNow().settled().get("/solves").getDouble("items[0].level"))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aWrongSeriesIsRemovedAtOnceButForThoseWithBookings() {
    LocalDate last = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).plusDays(14);
    OnSale other = create("fixed-price", 11, "");
    OnSale first = create("fixed-price", 11, ", \"lastDay\": \"" + last + "\"");
    first.book("a", "first", 1, 10).statusCode(201);
    assertThat(given().get("/departures/" + first.id()).asString())
        .contains("Remove 3 departures?");

    given()
        .delete("/api/v1/departures/" + first.id() + "/series")
        .then()
        .statusCode(200)
        .body("removed", equalTo(3), "kept", equalTo(1));

    Api.get("/departures/" + (first.id() + 1)).statusCode(404);
    assertThat(Stream.of(first, other))
        .allMatch(kept -> kept.offers().status() == SaleStatus.ON_SALE);
  }
}
