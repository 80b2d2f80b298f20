package farebox.server.line;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import farebox.engine.text.DateText;
import farebox.format.file.InputFile;
import farebox.server.clock.TestClock;
import farebox.server.departure.OnSale;
import farebox.server.departure.offer.DepartureOffers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a line does with exports that overlap, correct and cancel, and with single bookings. */
@QuarkusTest
class LedgerApiTest {

  private static final String HEADER =
      "Reference,Booked at,Travel date,Service,From,To,Seats,Price,Cancelled at\n";

  private TestLine line;
  private LocalDate date;

  @BeforeEach
  void makeALine() {
    TestClock clock = TestClock.installIn(2022);
    clock.pass(Duration.ofDays(10));
    date = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).plusDays(2);
    line =
        TestLine.create(TestLine.TWO_COACHES, "\"timeZone\": \"Europe/Paris\", \"daysOnSale\": 3")
            .settled();
  }

  @AfterEach
  void deleteIt() {
    line.close();
  }

  @Test
  void countsOverlappingExportsOnceAndUndoesTheLast() {
    String first =
        row("A", 1, 2, 10, false) + row("B", 2, 1, 15, false) + row("C", 3, 1, 15, false);
    assertThat(counts(line.upload("/sales", HEADER + first))).containsExactly(3, 0, 0, 0);
    assertThat(sold()).containsExactly(4.0, 50.0);

    String otherLine = "Z,%s,%s,X9,Oak,Elm,1,5,\n".formatted(booked(4), date);
    String second =
        row("A", 1, 2, 10, false)
            + row("B", 2, 1, 15, true)
            + row("C", 3, 2, 15, false)
            + row("D", 4, 1, 20, false)
            + otherLine;
    JsonPath upload = line.upload("/sales", HEADER + second);
    assertThat(counts(upload)).containsExactly(1, 1, 1, 1);
    assertThat(upload.getInt("unmatched")).isEqualTo(1);
    assertThat(sold()).containsExactly(5.0, 70.0);

    line.delete("/uploads/" + (upload.getInt("id") - 1)).statusCode(409);
    line.delete("/uploads/" + upload.getInt("id")).statusCode(202);
    assertThat(line.settled().get("/uploads/" + upload.getInt("id")).getString("status"))
        .isEqualTo("undone");
    assertThat(sold()).containsExactly(4.0, 50.0);
    assertThat(line.departure(date).get("/bookings").getList("items.reference"))
        .containsExactly("C", "B", "A");
  }

  @Test
  void takesARefundOnceThoughItsSaleCameEarlier() {
    line.upload("/sales", HEADER + row("A", 1, 3, 10, false));
    String refund = HEADER + row("A", 5, -1, 10, false);
    assertThat(counts(line.upload("/sales", refund))).containsExactly(0, 0, 1, 0);
    assertThat(counts(line.upload("/sales", refund))).containsExactly(0, 0, 0, 1);
    assertThat(sold()).containsExactly(2.0, 20.0);

    line.departure(date).cancel("A").statusCode(204);
    assertThat(sold()).containsExactly(0.0, 0.0);
  }

  @Test
  void previewsWithoutRecordingUntilConfirmed() {
    JsonPath preview = line.upload("/sales?preview=true", HEADER + row("A", 1, 2, 10, false));
    assertThat(preview.getString("status")).isEqualTo("previewed");
    assertThat(counts(preview)).containsExactly(1, 0, 0, 0);
    assertThat(sold()).containsExactly(0.0, 0.0);

    line.post("/uploads/" + preview.getInt("id") + "/confirm", "").statusCode(202);
    line.settled();
    assertThat(sold()).containsExactly(2.0, 20.0);
    line.post("/uploads/" + preview.getInt("id") + "/confirm", "").statusCode(409);
  }

  @Test
  void keepsSingleBookingsAndExportsInOneLedger() {
    OnSale departure = line.departure(date);
    departure.book("A", "M-AB", 2, 10).statusCode(201);
    departure.book("B", "M-AB", 1, 15).statusCode(201);
    departure.cancel("B").statusCode(204);

    String export =
        row("A", 1, 1, 10, false).repeat(2) + row("B", 2, 1, 15, false) + row("C", 3, 1, 15, false);
    assertThat(counts(line.upload("/sales", HEADER + export))).containsExactly(1, 0, 0, 3);
    departure.book("C", "M-AB", 1, 15).statusCode(200);
    assertThat(sold()).containsExactly(3.0, 35.0);
    assertThat(departure.offer("M-AB").seatsLeft()).isEqualTo(7);
  }

  @Test
  void flagsWhatAnExportShowsToBeOversold() {
    line.upload("/sales", HEADER + row("A", 1, 12, 10, false));

    OnSale departure = line.departure(date);
    assertThat(departure.get("").getString("attention")).isEqualTo("oversold");
    assertThat(departure.offer("M-AB")).isEqualTo(new DepartureOffers.Offer("M-AB", null, 0));
    assertThat(departure.offer("M-BC").price()).isNotNull();
  }

  @Test
  void refusesAFaultyFileAtOnceAndWhole() {
    byte[] file =
        (HEADER + row("A", 1, 1, 10, false) + "B,never,%s,M1,Ash,Birch,1,10,\n".formatted(date))
            .getBytes(UTF_8);

    line.send("/sales", file).statusCode(422).body("faults[0].place", containsString("row 3"));
    assertThat(line.get("/uploads").getList("items")).isEmpty();
  }

  @Test
  void remembersColumnsAndStoresNoOthers() {
    String csv = "WHEN,Service,From,To,Passenger\n%s,M1,Ash,Birch,Jane Doe\n".formatted(date);
    line.send("/sales", csv.getBytes(UTF_8)).statusCode(422);

    JsonPath upload =
        given()
            .multiPart("file", "export.csv", csv.getBytes(UTF_8))
            .multiPart("column", "Travel date=WHEN")
            .queryParam("preview", true)
            .post("/api/v1/lines/" + line.id() + "/sales")
            .then()
            .statusCode(202)
            .extract()
            .jsonPath();
    assertThat(upload.getList("reading.columnsLeftOut")).containsExactly("Passenger");
    byte[] stored =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    Line.getSession()
                        .createNativeQuery("select content from upload where id = ?1", byte[].class)
                        .setParameter(1, upload.getLong("id"))
                        .getSingleResult());
    assertThat(new String(InputFile.of("stored", stored).bytes(), UTF_8))
        .contains("Birch")
        .doesNotContain("Jane");

    assertThat(counts(line.upload("/sales", csv))).containsExactly(1, 0, 0, 0);
    assertThat(sold()).containsExactly(1.0, 0.0);
  }

  @Test
  void mergesAndUndoesOffersAndEvents() {
    String offers =
        "Seen at,Travel date,Product,Price\n%s,%s,M-AB,10\n%s,%s,M-AB,\n"
            .formatted(booked(1), date, booked(2), date);
    assertThat(counts(line.upload("/offers", offers))).containsExactly(2, 0, 0, 0);
    JsonPath again = line.upload("/offers", offers);
    assertThat(counts(again)).containsExactly(0, 0, 0, 2);
    assertThat(line.text("/offers.csv").lines())
        .contains("%s:00,%s,M-AB,".formatted(booked(2), date));

    line.upload("/events", "Date,Event,Factor\n%s,Fair,1.5\n".formatted(date));
    JsonPath changed = line.upload("/events", "Date,Event,Factor\n%s,FAIR,0\n".formatted(date));
    assertThat(counts(changed)).containsExactly(0, 1, 0, 0);
    assertThat(line.departure(date).offer("M-AB").price()).isNull();

    line.delete("/uploads/" + changed.getInt("id")).statusCode(202);
    assertThat(
            line.settled()
                .get("/adjustments")
                .getList("items.findAll { !it.withdrawnAt }.description"))
        .containsExactly("Fair on " + DateText.of(date) + ", with 150% of the usual demand.");
    assertThat(line.departure(date).offer("M-AB").price()).isNotNull();
  }

  private String row(String reference, int hour, int seats, int price, boolean cancelled) {
    return "%s,%s,%s,M1,Ash,Birch,%d,%d,%s\n"
        .formatted(reference, booked(hour), date, seats, price, cancelled ? booked(12) : "");
  }

  private LocalDateTime booked(int hour) {
    return date.minusDays(4).atTime(hour, 15);
  }

  /** The seats and the revenue of the date. */
  private List<Double> sold() {
    JsonPath departure = line.departure(date).get("");
    return List.of(departure.getDouble("seatsSold"), departure.getDouble("revenue"));
  }

  private static List<Integer> counts(JsonPath upload) {
    return Stream.of("added", "changed", "cancelled", "unchanged")
        .map(name -> upload.getInt("rows." + name))
        .toList();
  }
}
