package farebox.server.line;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;

import farebox.engine.experiment.Arm;
import farebox.engine.experiment.Assignment;
import farebox.format.table.TableFiles;
import farebox.server.clock.TestClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A line's report, rules and price test, on sales whose totals are known. */
@QuarkusTest
class SeasonApiTest {

  private static final String HEADER = "Travel date,Product,Seats,Price\n";

  private TestClock clock;
  private TestLine line;
  private LocalDate today;

  @BeforeEach
  void makeALine() {
    clock = TestClock.installIn(2022);
    today =
        LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).plusDays(20).with(DayOfWeek.MONDAY);
    clock.set(today.atTime(6, 0).toInstant(ZoneOffset.UTC));
    line =
        TestLine.create(TestLine.TWO_COACHES, "\"timeZone\": \"UTC\", \"daysOnSale\": 4").settled();
  }

  @AfterEach
  void deleteIt() {
    line.close();
  }

  @Test
  void reportsAgainstTheForecastAsItStoodLastYearAndTheBudget() {
    LocalDate date = today.plusDays(3);
    String range = "/report?daysAhead=3&from=" + date + "&to=" + date;
    JsonPath ahead = line.get(range);
    double forecast = ahead.getDouble("total.expected.revenue");
    assertThat(forecast).isPositive();
    assertThat(ahead.getDouble("total.sold.revenue")).isZero();

    line.departure(date).book("A", "E-AB", 2, 15).statusCode(201);
    clock.pass(Duration.ofDays(5));
    line.upload(
        "/sales",
        HEADER
            + "%s,M-AB,10,10\n%s,M-BC,5,20\n%s,M-AB,4,10\n"
                .formatted(date, date, date.minusWeeks(52)));
    given()
        .body("{\"%s\": %d}".formatted(YearMonth.from(date), 200 * date.lengthOfMonth()))
        .patch("/api/v1/lines/" + line.id() + "/budget")
        .then()
        .statusCode(200);

    JsonPath report = line.get(range);
    assertThat(report.getDouble("total.sold.revenue")).isEqualTo(230);
    assertThat(report.getList("services.sold.passengers", Double.class)).containsExactly(15.0, 2.0);
    assertThat(report.getDouble("total.load")).isCloseTo(17 / 30.0, within(1e-6));
    assertThat(report.getDouble("total.yield")).isCloseTo(230 / 17.0, within(1e-5));
    assertThat(report.getDouble("total.congestion")).isCloseTo(1 / 3.0, within(1e-6));
    assertThat(report.getDouble("total.forecast.other.revenue")).isCloseTo(forecast, within(1e-3));
    assertThat(report.getDouble("total.lastYear.own.revenue")).isEqualTo(200);
    assertThat(report.getDouble("total.lastYear.other.revenue")).isEqualTo(40);
    assertThat(report.getDouble("total.budget")).isCloseTo(200, within(1e-6));
    assertThat(report.getList("errors.daysAhead")).containsExactly(3);
    assertThat(
            TableFiles.read(
                    "report.xlsx",
                    line.request(range.replace("?", ".xlsx?")).extract().asByteArray())
                .all())
        .hasSize(4);
    line.request("/report?from=" + date + "&to=" + today).statusCode(422);
  }

  @Test
  void previewsARuleWithoutPuttingItInForce() {
    LocalDate date = today.plusDays(2);
    String rule =
        "{\"kind\": \"rule\", \"action\": \"floor\", \"value\": 20, \"service\": \"E2\", \"weekdays\": [\"Wed\"], \"reason\": \"A fair\"}";
    int preview = line.post("/previews", rule).statusCode(202).extract().path("id");
    JsonPath found =
        await()
            .atMost(Duration.ofMinutes(1))
            .until(
                () -> line.get("/previews/" + preview),
                job -> job.get("report") != null || job.get("failure") != null);

    assertThat(found.getList("report.departures.date")).containsExactly(date.toString());
    assertThat(found.getDouble("report.departures[0].fares[0].after")).isEqualTo(20);
    assertThat(found.getDouble("report.departures[0].revenueAfter"))
        .isLessThan(found.getDouble("report.departures[0].revenueBefore"));
    assertThat(line.departure(date).offer("E-AB").price()).isEqualTo(10);

    line.post("/adjustments", rule).statusCode(201);
    assertThat(line.settled().departure(date).offer("E-AB").price()).isEqualTo(20);
    line.send("/rules", line.text("/rules.csv").getBytes(UTF_8))
        .statusCode(200)
        .body("items", hasSize(0));
  }

  @Test
  void measuresAKnownGainInAPriceTest() {
    LocalDate first = today.plusDays(1);
    String baseline = "{\"id\": \"load-steps\", \"settings\": {\"loads\": [0, 0], \"days\": [0]}}";
    String request =
        "{\"weeks\": 6, \"firstDate\": \"%s\", \"baseline\": %s}".formatted(first, baseline);
    line.post("/tests", request).statusCode(201);
    line.post("/tests", request).statusCode(409);
    Assignment arms =
        QuarkusTransaction.requiringNew()
            .call(() -> PriceTest.of(Line.findById((long) line.id())).get(0).assignment());

    // That baseline charges the top fare from the first seat on, which the line's policy does not.
    for (LocalDate date : first.datesUntil(first.plusDays(3)).toList()) {
      assertThat(line.settled().departure(date).offer("E-AB").price())
          .isEqualTo(arms.arm("E2", date) == Arm.BASELINE ? 20 : 10);
    }

    line.change("\"policy\": \"fixed-price\"");
    clock.pass(Duration.ofDays(45));
    var random = new SplittableRandom(1);
    line.upload(
        "/sales",
        first
            .datesUntil(first.plusWeeks(6))
            .map(
                date ->
                    "%s,E-AB,1,%d\n"
                        .formatted(
                            date,
                            (arms.arm("E2", date) == Arm.FAREBOX ? 1200 : 1000)
                                + random.nextInt(-20, 21)))
            .collect(Collectors.joining("", HEADER, "")));
    JsonPath test = line.get("/tests");
    assertThat(test.getBoolean("items[0].provisional")).isFalse();
    assertThat(test.getDouble("items[0].gain.share.value")).isCloseTo(0.2, within(0.02));
    assertThat(test.getDouble("items[0].gain.share.low")).isPositive();
  }

  @Test
  void takesRivalsFaresOnceAndShowsThemBesideItsOwn() {
    LocalDate date = today.plusDays(2);
    String fares =
        "Travel date,Rival,From,To,Seen at,Price\n%s,Blue Bus,Ash,Birch,%s,8.5\n"
            .formatted(date, today.minusDays(1));

    assertThat(line.upload("/rivals", fares).getInt("rows.added")).isEqualTo(1);
    assertThat(line.upload("/rivals", fares).getInt("rows.unchanged")).isEqualTo(1);
    given()
        .get("/lines/" + line.id() + "/dates/" + date + "?service=E2")
        .then()
        .statusCode(200)
        .body(containsString("Blue Bus €8.50"));
  }
}
