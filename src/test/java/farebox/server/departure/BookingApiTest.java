package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;

import farebox.server.Api;
import farebox.server.clock.Cron;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BookingApiTest {
  private static final String HEADER = "reference,product,seats,price,cancelled\n";

  private OnSale departure;

  @BeforeEach
  void putOnSale() {
    Instant leaves = Instant.now().plus(Duration.ofDays(10));
    departure =
        OnSale.create(Api.store(Lines.TWO_LEGS), "fixed-price", leaves, ", \"deviationLimit\": 0")
            .settled();
  }

  private List<Integer> seatsLeft() {
    return departure.get("/offers").getList("offers.seatsLeft");
  }

  @Test
  void aReferenceStandsForOneBookingForEver() {
    String reference = "a/b c;ü";
    departure.book(reference, "both", 3, 17.5).statusCode(201);
    departure.book(reference, "both", 3, 17.5).statusCode(200);
    departure
        .book(reference, "both", 3, 18)
        .statusCode(409)
        .body("type", endsWith(":reference-used"));
    assertThat(seatsLeft()).containsExactly(37, 37, 37);
    assertThat(departure.get("").getDouble("revenue")).isEqualTo(52.5);

    departure.cancel(reference).statusCode(204);
    departure.cancel(reference).statusCode(204);
    departure.cancel("other").statusCode(404);
    departure
        .book(reference, "both", 3, 17.5)
        .statusCode(409)
        .body("type", endsWith(":reference-used"));
    assertThat(seatsLeft()).containsExactly(40, 40, 40);
    given().delete("/api/v1/departures/" + departure.id()).then().statusCode(409);
  }

  @Test
  void takesAllLegsOrNone() {
    departure.book("a", "second", 39, 10).statusCode(201);
    departure.book("b", "both", 2, 20).statusCode(409).body("type", endsWith(":sold-out"));
    departure.book("b", "both", 1, 20).statusCode(201);
    departure.book("b", "both", 1, 20).statusCode(200);
    departure.book("a", "both", 1, 20).statusCode(409).body("type", endsWith(":reference-used"));

    assertThat(seatsLeft()).containsExactly(39, 0, 0);
    assertThat(departure.offer("both").price()).isNull();
  }

  @Test
  void namesEveryFaultOfABooking() {
    List<String> places =
        departure.book(" ", "frist", 0, -1).statusCode(422).extract().path("faults.place");

    assertThat(places)
        .map(place -> place.replaceFirst(" .*", ""))
        .containsExactly("reference", "product", "seats", "price");
  }

  @Test
  void anUploadCancelsFirstAndChangesNothingTheSecondTime() {
    departure.book("old", "first", 40, 10).statusCode(201);
    String file = HEADER + "007,both,30,20,\nold,first,40,10,yes\ngone,first,40,10,yes\n";

    departure.upload("", file).statusCode(200).body("booked", equalTo(1), "cancelled", equalTo(2));
    departure.upload("", file).statusCode(200).body("unchanged", equalTo(3));

    assertThat(seatsLeft()).containsExactly(10, 10, 10);
    assertThat(departure.get("/bookings").getList("items.reference"))
        .containsExactly("007", "gone", "old");
    assertThat(departure.get("/bookings").getList("items.cancelledAt"))
        .map(Objects::nonNull)
        .containsExactly(false, true, true);
  }

  @Test
  void anUploadWithAFaultRecordsNoRow() {
    departure
        .upload("", HEADER + "a,first,30,10,\nb,both,11,20,\na,first,1,10,\n")
        .statusCode(422)
        .body("faults[0].place", endsWith("row 3"), "faults[1].place", endsWith("row 4"));
    departure
        .upload("", HEADER + "a,third,1,10,\n")
        .statusCode(422)
        .body("faults[0].place", containsString("row 2, column B"));

    assertThat(seatsLeft()).containsExactly(40, 40, 40);
  }

  @Test
  void aRangeKeepsItsTimeOfDayWhenTheClocksChange() {
    int year = LocalDate.now(Cron.UTC).getYear() + 1;
    LocalDate change =
        LocalDate.of(year, 3, 1).with(TemporalAdjusters.lastInMonth(DayOfWeek.SUNDAY));
    String body =
        """
        {"scenario": %d, "policy": "fixed-price", "departsAt": "%sT08:30", "lastDay": "%s",
         "timeZone": "Europe/Paris"}"""
            .formatted(departure.get("").getInt("scenario"), change.minusDays(1), change);

    List<Integer> ids = Api.post("/departures", body).statusCode(201).extract().path("ids");

    assertThat(ids)
        .map(id -> new OnSale(id).get("").getString("departsAt").substring(11, 16))
        .containsExactly("07:30", "06:30");
    given().delete("/api/v1/departures/" + ids.get(0)).then().statusCode(204);
    Api.get("/departures/" + ids.get(0) + "/offers").statusCode(404);
  }

  @Test
  void namesEveryFaultOfADeparture() {
    String body =
        """
        {"scenario": 1, "policy": "auto", "departsAt": "2001-01-01T00:00:00Z", "lastDay": "soon",
         "resolve": "0 3 30 2 *", "timeZone": "Atlantis", "surgeMarkup": 20}""";

    List<String> places =
        Api.post("/departures", body).statusCode(422).extract().path("faults.place");

    assertThat(places)
        .map(place -> place.replaceFirst(" .*", ""))
        .containsExactlyInAnyOrder("departsAt", "lastDay", "resolve", "timeZone", "surgeMarkup");
  }

  @Test
  void everyReferenceThatCanBeBookedCanBeReadAndCancelled() {
    String hangul = Normalizer.normalize("한".repeat(500), Normalizer.Form.NFD);
    for (String reference :
        List.of(
            "e\u0301",
            "a;b",
            ";",
            "a/b",
            "a/",
            "a",
            "../b",
            "a+b",
            "a b",
            "%41",
            "?#",
            "漢".repeat(500),
            hangul)) {
      String address = URLEncoder.encode(reference, StandardCharsets.UTF_8).replace("+", "%20");
      String stored =
          departure.book(reference, "first", 1, 10).statusCode(201).extract().path("reference");

      call("DELETE", address).statusCode(204);
      call("GET", address).body("reference", equalTo(stored), "cancelledAt", endsWith("Z"));
    }
    assertThat(seatsLeft()).containsExactly(40, 40, 40);
  }

  @Test
  void aReferenceThatIsNotEscapedIsNotTakenForAShorterOne() {
    List<String> references = List.of("K7", "K7;2", "K7/2", "K7+2", "K7/bookings/2");
    references.forEach(reference -> departure.book(reference, "first", 1, 10).statusCode(201));

    references.forEach(reference -> call("GET", reference).body("reference", equalTo(reference)));
    call("GET", "K7/").body("reference", equalTo("K7"));
    call("DELETE", "K7;3").statusCode(404);
  }

  @Test
  void uploadsThatRaceRecordEachRowOnce() {
    departure.book("old", "first", 5, 10).statusCode(201);
    String file = HEADER + "new,first,3,10,\nold,first,5,10,yes\ngone,first,1,10,yes\n";
    var server = new Counter(RestAssured.port);
    var changed = new AtomicInteger();

    Counter.race(
        8,
        client -> {
          Counter.Answer answer = server.post("/departures/" + departure.id() + "/uploads", file);
          assertThat(answer.status()).isEqualTo(200);
          changed.addAndGet(3 - answer.json().getInt("unchanged"));
        });

    assertThat(changed).hasValue(3);
    assertThat(seatsLeft()).containsExactly(37, 40, 37);
  }

  private ValidatableResponse call(String method, String reference) {
    return given()
        .urlEncodingEnabled(false)
        .request(method, "/api/v1/departures/" + departure.id() + "/bookings/" + reference)
        .then();
  }

  @Test
  void anUploadStoresEveryTextAsItIs() {
    List<String> references = List.of("\\.", "\\N", "a\"b", "a,b", "a\nb", "漢😀");
    String rows =
        references.stream()
            .map(reference -> '"' + reference.replace("\"", "\"\"") + "\",first,1,0.1,\n")
            .collect(Collectors.joining());

    given()
        .body((HEADER + rows).getBytes(StandardCharsets.UTF_8))
        .post("/api/v1/departures/" + departure.id() + "/uploads")
        .then()
        .statusCode(200);

    assertThat(departure.get("/bookings").getList("items.reference"))
        .containsExactlyInAnyOrderElementsOf(references);
    references.forEach(reference -> departure.book(reference, "first", 1, 0.1).statusCode(200));
  }
}
