package farebox.server.line;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import farebox.format.table.TableFiles;
import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.OnSale;
import farebox.server.departure.SaleStatus;
import farebox.server.departure.offer.DepartureOffers;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What goes out of a line, and when. */
@QuarkusTest
class PublicationApiTest {

  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

  private TestClock clock;
  private TestLine line;

  /** The Saturday before the clocks go forward. */
  private LocalDate today;

  @BeforeEach
  void makeALine() {
    clock = TestClock.installIn(2022);
    today =
        PARIS
            .getRules()
            .nextTransition(clock.instant())
            .getDateTimeBefore()
            .toLocalDate()
            .minusDays(1);
    clock.set(at(today, 6, 0));
    line =
        TestLine.create(TestLine.TWO_COACHES, "\"timeZone\": \"Europe/Paris\", \"daysOnSale\": 7")
            .settled();
  }

  @AfterEach
  void deleteIt() {
    line.close();
  }

  @Test
  void opensADateEachNightAndCatchesUpAfterDowntime() {
    assertThat(dates()).isEqualTo(week(today));

    clock.set(at(today.plusDays(3), 3, 0));
    assertThat(dates()).isEqualTo(week(today.plusDays(3)));
    assertThat(line.get("/publications").getList("items.cause"))
        .containsExactly("schedule", "first");
    assertThat(line.get("").getString("nextPricingAt"))
        .isEqualTo(at(today.plusDays(4), 3, 0).toString());
  }

  @Test
  void closesEachProductWhenItsOwnFirstLegLeaves() {
    LocalDate sunday = today.plusDays(1);
    OnSale departure = line.departure(sunday);

    clock.set(at(sunday, 7, 59));
    line.settled();
    assertThat(open(departure)).containsExactly("M-AB", "M-BC", "E-AB");
    clock.set(at(sunday, 8, 0));
    assertThat(open(departure)).containsExactly("M-BC", "E-AB");
    clock.set(at(sunday, 19, 0));
    assertThat(open(departure)).containsExactly("E-AB");
    clock.set(at(sunday, 20, 30));
    assertThat(departure.offers().status()).isEqualTo(SaleStatus.DEPARTED);
  }

  @Test
  void givesOnlyWhatHasChanged() {
    String version = line.request("/controls.csv").extract().header("Controls-Version");
    assertThat(line.get("/controls?since=" + version).getList("controls")).isEmpty();

    LocalDate date = today.plusDays(2);
    clock.pass(Duration.ofMinutes(5));
    line.departure(date).override("pin", "\"product\": \"M-AB\", \"price\": 20").statusCode(201);
    line.settled().departure(date).override("close", "\"product\": \"E-AB\"").statusCode(201);

    assertThat(line.settled().text("/controls.csv?since=" + version).lines().skip(1))
        .containsExactly(
            date + ",M-AB,M1,Ash,Birch,standard,20,0,10",
            date + ",E-AB,E2,Ash,Birch,standard,,0,0");
    assertThat(line.text("/controls.csv?since=" + today + "T06:01"))
        .isEqualTo(line.text("/controls.csv?since=" + version));
    assertThat(line.get("/publications").getList("items.priced")).containsExactly(1, 1, 7);
    line.request("/controls?since=yesterday").statusCode(422);
    assertThat(
            TableFiles.read("controls.xlsx", line.request("/controls.xlsx").extract().asByteArray())
                .all()
                .get(0)
                .rows())
        .hasSize((int) line.text("/controls.csv").lines().count());
  }

  @Test
  void pricesADateAgainWhenItsBookingsSurge() {
    OnSale departure = line.departure(today.plusDays(5));
    departure.book("A", "M-AB", 3, 10).statusCode(201);
    assertThat(line.settled().get("/publications").getList("items.cause")).containsExactly("first");

    departure.book("B", "M-AB", 6, 10).statusCode(201);
    JsonPath publications = line.settled().get("/publications");
    assertThat(publications.getList("items.cause")).containsExactly("surge", "first");
    assertThat(publications.getInt("items[0].priced")).isEqualTo(1);
  }

  @Test
  void keepsItsDeparturesRulesAndPagesToItself() {
    LocalDate date = today.plusDays(2);
    OnSale departure = line.departure(date);

    departure.override("rules", "\"updateLevel\": true").statusCode(409);
    given().delete("/api/v1/departures/" + departure.id()).then().statusCode(409);
    assertThat(
            given()
                .redirects()
                .follow(false)
                .get("/departures/" + departure.id())
                .header("Location"))
        .endsWith("/lines/" + line.id() + "/dates/" + date);
  }

  @Test
  void holdsLargeChangesUntilTheyAreApproved() {
    line.change("\"approveAbove\": 0.2");
    LocalDate date = today.plusDays(2);
    line.adjust(pin(date, date.plusDays(1)));

    JsonPath publication = line.get("/publications");
    assertThat(publication.getInt("items[0].held")).isEqualTo(2);
    assertThat(line.departure(date).offer("M-AB").price()).isEqualTo(10);

    String path = "/publications/" + publication.getInt("items[0].id");
    line.post(path + "/approve?date=" + date, "").statusCode(200);
    line.post(path + "/decline", "").statusCode(200).body("held", equalTo(0));
    assertThat(line.departure(date).offer("M-AB").price()).isEqualTo(20);
    assertThat(line.departure(date.plusDays(1)).offer("M-AB").price()).isEqualTo(10);
    line.post(path + "/approve", "").statusCode(409);
  }

  @Test
  void letsNothingOutInShadowMode() {
    LocalDate date = today.plusDays(2);
    int version = line.change("\"shadow\": true").get("").getInt("version");
    line.adjust(pin(date, date));

    line.request("/controls.csv").statusCode(409);
    line.change("\"daysOnSale\": 8");
    assertThat(line.departure(today.plusDays(7)).offers().status()).isEqualTo(SaleStatus.NOT_OPEN);
    line.change("\"daysOnSale\": 7");
    assertThat(line.get("").getInt("version")).isEqualTo(version);
    assertThat(line.departure(date).offer("M-AB").price()).isEqualTo(10);
    assertThat(
            line.text(
                "/publications/"
                    + line.get("/publications").getInt("items[0].id")
                    + "/controls.csv"))
        .contains(date + ",M-AB,M1,Ash,Birch,standard,20,0,10");
  }

  @Test
  void leavesTheLastGoodControlsOnSaleAfterAFailure() {
    String good = line.text("/controls.csv");
    given()
        .body("{\"policy\": \"static-flexible\"}")
        .patch("/api/v1/lines/" + line.id())
        .then()
        .statusCode(200);

    assertThat(line.awaitIdle().getString("failure")).contains("static-flexible does not apply");
    assertThat(line.text("/controls.csv")).isEqualTo(good);
    assertThat(line.departure(today.plusDays(1)).causes()).containsExactly("first");

    clock.pass(Duration.ofMinutes(1));
    line.awaitIdle();
    assertThat(line.get("/publications").getList("items.cause"))
        .containsExactly("retry", "override", "first");
    line.change("\"policy\": \"auto\"");
  }

  @Test
  void followsChangesOfSeatsAndService() {
    LocalDate date = today.plusDays(3);
    OnSale departure = line.departure(date);
    departure.book("A", "M-AB", 6, 10).statusCode(201);
    String onTheDate =
        "\"service\": \"M1\", \"firstDate\": \"%s\", \"lastDate\": \"%s\"".formatted(date, date);

    JsonPath smaller = line.adjust("\"kind\": \"seats\", \"seats\": 5, " + onTheDate);
    assertThat(smaller.getString("warnings[0]")).contains("More tickets are sold", date.toString());
    assertThat(departure.get("").getString("attention")).isEqualTo("oversold");
    assertThat(departure.offer("M-AB")).isEqualTo(new DepartureOffers.Offer("M-AB", null, 0));
    line.adjust("\"kind\": \"extra-seats\", \"seats\": 20, " + onTheDate);
    assertThat(departure.offer("M-AB").seatsLeft()).isEqualTo(19);
    line.delete("/adjustments/" + smaller.getInt("id")).statusCode(200);
    assertThat(line.settled().text("/controls.csv").lines())
        .anyMatch(row -> row.startsWith(date + ",M-AB,") && row.endsWith(",0,24"));

    line.adjust("\"kind\": \"not-running\", \"service\": \"E2\", \"weekdays\": [\"Sat\", \"Sun\"]");
    assertThat(
            line.get("/controls")
                .getList("controls.findAll { it.service == 'E2' }.date", String.class))
        .hasSameElementsAs(week(today).subList(2, 7));
    line.post("/adjustments", "{\"kind\": \"seats\", \"service\": \"M9\", \"seats\": 5}")
        .statusCode(422)
        .body("faults[0].place", equalTo("service (line 1)"));
  }

  @Test
  void keepsBookingsUnderANewTimetable() {
    LocalDate date = today.plusDays(3);
    OnSale departure = line.departure(date);
    departure.book("A", "E-AB", 2, 10).statusCode(201);
    int retimed =
        Api.store(
            TestLine.TWO_COACHES
                .replace("E2", "E4")
                .replace("E-AB", "late")
                .replace("20:30", "20:50"));

    JsonPath change =
        line.adjust(
            "\"kind\": \"timetable\", \"scenario\": %d, \"firstDate\": \"%s\""
                .formatted(retimed, date));
    assertThat(departure.offer("late").seatsLeft()).isEqualTo(8);
    assertThat(departure.get("").getString("departsAt")).isEqualTo(at(date, 20, 50).toString());
    assertThat(line.text("/controls.csv"))
        .contains(date + ",late,E4", date.minusDays(1) + ",E-AB,E2")
        .doesNotContain(date + ",E-AB");

    String export =
        "Reference,Travel date,Service,Seats,Price\nA,%s,E4,2,10\nB,%s,E2,1,10\n"
            .formatted(date, date.minusDays(1));
    assertThat(line.upload("/sales", export).getMap("rows"))
        .containsEntry("added", 1)
        .containsEntry("unchanged", 1);

    line.delete("/adjustments/" + change.getInt("id")).statusCode(200);
    line.settled();
    assertThat(departure.offer("E-AB").seatsLeft()).isEqualTo(8);
  }

  private static String pin(LocalDate first, LocalDate last) {
    return """
        "kind": "rule", "action": "pin", "value": 20, "product": "M-AB", "firstDate": "%s", "lastDate": "%s",
        "reason": "A fair\""""
        .formatted(first, last);
  }

  private List<String> dates() {
    return line.settled().get("/controls").getList("controls.date", String.class).stream()
        .distinct()
        .toList();
  }

  private static List<String> week(LocalDate first) {
    return first.datesUntil(first.plusDays(7)).map(LocalDate::toString).toList();
  }

  private static List<String> open(OnSale departure) {
    return departure.offers().offers().stream()
        .filter(offer -> offer.price() != null)
        .map(DepartureOffers.Offer::product)
        .toList();
  }

  private static Instant at(LocalDate date, int hour, int minute) {
    return date.atTime(hour, minute).atZone(PARIS).toInstant();
  }
}
