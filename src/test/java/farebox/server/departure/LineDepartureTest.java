package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import farebox.engine.controls.Controls;
import farebox.engine.controls.Controls.Fare;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.PriceTable;
import farebox.engine.model.Network;
import farebox.engine.run.PolicyChoice;
import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.offer.DepartureOffers;
import farebox.server.departure.solve.Publisher;
import farebox.server.scenario.Scenarios;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A line's departure, through the routes that every departure has. */
@QuarkusTest
class LineDepartureTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** The clocks went forward on this morning, which is before every other test's departures. */
  private static final LocalDate DATE = LocalDate.parse("1917-04-16");

  private static final String TIMED =
      Lines.TWO_LEGS
          .replace(
              "\"to\": \"Birch\",",
              "\"to\": \"Birch\", \"departs\": \"08:00\", \"arrives\": \"09:00\",")
          .replace(
              "\"to\": \"Cedar\",",
              "\"to\": \"Cedar\", \"departs\": \"20:30\", \"arrives\": \"21:00\",");

  @Inject Departures departures;
  @Inject Scenarios scenarios;
  @Inject Publisher publisher;
  @Inject Plans plans;

  private TestClock clock;
  private OnSale departure;

  @BeforeEach
  void open() {
    clock = TestClock.install();
    clock.set(Instant.parse("1917-04-10T00:00:00Z"));
    int scenario = Api.store(TIMED);
    departure =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  Departure made =
                      Departure.ofLine(
                          scenario,
                          DATE,
                          scenarios.revision(scenario, null),
                          network(scenario),
                          "",
                          PolicyChoice.of("auto"),
                          BERLIN,
                          clock.instant());
                  made.persist();
                  return new OnSale(Math.toIntExact(made.id()));
                });
  }

  @Test
  void aRecordedTableIsOnSaleOnlyOnceItIsPublished() {
    long first = record(10);
    assertThat(departure.offers().status()).isEqualTo(SaleStatus.NOT_OPEN);
    publish(first);
    long second = record(15);

    assertThat(prices()).containsExactly(10.0, 15.0, 30.0);
    assertThat(departure.get("/solves/" + second).getList("prices.after")).containsExactly(15f);
    assertThat(departure.get("/solves/" + second).getString("publishedAt")).isNull();
    publish(second);
    assertThat(prices()).containsExactly(15.0, 15.0, 30.0);
    assertThat(departure.get("/outlook").getDouble("seats")).isEqualTo(42);
  }

  @Test
  void faresFollowTheSeatsOfTheDateAndTooFewAreFlagged() {
    publish(record(10));
    departure.book("A", "first", 8, 10).statusCode(201);

    change(row -> row.setCapacities(new int[] {38, 40}));
    assertThat(departure.offer("first")).isEqualTo(new DepartureOffers.Offer("first", 20.0, 30));
    change(row -> row.setCapacities(new int[] {5, 40}));
    assertThat(departure.offer("first")).isEqualTo(new DepartureOffers.Offer("first", null, 0));
    assertThat(departure.get("").getString("attention")).isEqualTo("oversold");
    departure.cancel("A");
    assertThat(departure.get("").getString("attention")).isNull();
  }

  @Test
  void eachProductClosesWhenItsOwnFirstLegLeaves() {
    publish(record(10));

    clock.set(Instant.parse("1917-04-16T05:59:59Z"));
    assertThat(prices()).containsExactly(10.0, 15.0, 30.0);
    clock.pass(Duration.ofSeconds(1));
    assertThat(prices()).containsExactly(null, 15.0, null);
    assertThat(departure.get("").getString("departsAt")).isEqualTo("1917-04-16T18:30:00Z");
  }

  @Test
  void aPinHoldsAtOnceAndLeavesItsSolveToTheLine() {
    publish(record(10));

    departure.override("pin", "\"product\": \"second\", \"price\": 20").statusCode(201);
    departure
        .override("rules", "\"updateLevel\": true")
        .statusCode(409)
        .body(containsString("/lines/"));
    given().delete("/api/v1/departures/" + departure.id()).then().statusCode(409);

    assertThat(prices()).containsExactly(10.0, 20.0, 30.0);
    change(row -> assertThat(row.schedule().takeRequest()).contains(SolveCause.OVERRIDE));
    assertThat(departure.settled().causes()).containsExactly("schedule");
  }

  @Test
  void underANewTimetableProductsKeepTheirFaresByName() {
    publish(record(10));
    departure.override("close", "\"product\": \"both\"").statusCode(201);
    int other = Api.store(TIMED.replace("\"both\"", "\"through\"").replace("20:30", "20:45"));

    change(row -> row.changeTimetable(scenarios.revision(other, null), network(other), new int[3]));

    assertThat(prices()).containsExactly(10.0, 15.0, null);
    assertThat(departure.get("").getList("pins")).isEmpty();
    assertThat(departure.get("").getString("departsAt")).isEqualTo("1917-04-16T18:45:00Z");
  }

  private Network network(int scenario) {
    return scenarios.content(scenarios.revision(scenario, null)).source().network();
  }

  private long record(double cheapest) {
    var controls =
        new Controls(
            List.of(
                List.of(new Fare(cheapest, 30, 10), new Fare(20, 0, 40)),
                List.of(new Fare(15, 0, 40)),
                List.of(new Fare(30, 0, 40))));
    return publisher.record(
        departures.row(departure.id()),
        SolveCause.SCHEDULE,
        PriceTable.of(controls),
        1,
        null,
        clock.instant());
  }

  private void publish(long solve) {
    change(row -> publisher.publish(row, solve, new LoadForecast(42, List.of(), List.of())));
  }

  private void change(Consumer<Departure> change) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              Departure row = departures.locked(departure.id());
              change.accept(row);
              plans.watch(row, clock.instant());
            });
  }

  private List<Double> prices() {
    return departure.offers().offers().stream().map(DepartureOffers.Offer::price).toList();
  }
}
