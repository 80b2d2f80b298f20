package farebox.format.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Sketch;
import farebox.engine.forecast.BookingHistory;
import farebox.engine.forecast.EstimateSettings;
import farebox.engine.forecast.HistoryEstimator;
import farebox.engine.model.Demand;
import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.sales.Control;
import farebox.engine.work.Progress;
import farebox.format.table.TableFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryFileTest {
  private static final Scenario BUS =
      new Sketch()
          .bus("N", 40)
          .product("P", Sketch.fares(10, 20), "N1")
          .product("Q", Sketch.fares(10, 20), "N1")
          .segment(Sketch.logit(0.1, Sketch.option("P", 1), Sketch.option("Q", 1)), 1)
          .scenario();

  private static BookingHistory read(String bookings, String offers) {
    return HistoryFile.read(
            List.of(
                TableFiles.read("sales.csv", bookings.getBytes(UTF_8)),
                TableFiles.read("prices.csv", offers.getBytes(UTF_8))),
            BUS.network())
        .history();
  }

  private static BookingHistory dated(String departs, String booked) {
    return read(
        "Departure;Product;Booking time;Price;Seats\n%s;P;%s;10,00;2".formatted(departs, booked),
        "Departure;Product;From;Until;Price\n%s;P;2026-03-01 12:00;2026-03-03 12:00;10"
            .formatted(departs));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-15 12:00, 2026-03-02T00:00:00",
    "15.03.2026 12:00, 2.3.2026 0:00",
    "15-MAR-26 12:00, 02-MAR-26 00:00",
    "15 Mar 2026 12:00, 2 Mar 2026 00:00",
    "3/15/2026 12:00 PM, 3/2/2026 12:00 AM",
    "15/03/2026 12:00, 02/03/2026 00:00"
  })
  void datesBecomeDaysBeforeDeparture(String departs, String booked) {
    BookingHistory.PastDeparture departure = dated(departs, booked).departures().get(0);

    assertThat(departure.bookings()).containsExactly(new BookingHistory.Booking(0, 13.5, 10, 2));
    assertThat(departure.offers())
        .containsExactlyInAnyOrder(
            new BookingHistory.Offer(0, 14, 10), new BookingHistory.Offer(0, 12, Control.CLOSED));
  }

  @Test
  void timesWithAZoneAreComparedAsInstants() {
    BookingHistory history =
        read(
            "Departure,Product,Booking time,Price,Seats\n2026-03-15 12:00:00 UTC,P,2026-03-14 13:00 CET,10,1",
            "Departure,Product,From,Price\n2026-03-15 12:00:00 UTC,P,2026-03-01T12:00Z,10");

    assertThat(history.departures().get(0).bookings())
        .containsExactly(new BookingHistory.Booking(0, 1, 10, 1));
  }

  @Test
  void aDepartureMayHaveANameAndOneTime() {
    String bookings =
        "Departure,Departure time,Product,Booking time,Price,Seats\nN7,2026-03-15 12:00,P,2026-03-14 0:00,10,1";
    String offers = "Departure,Product,From,Price\nN7,P,2026-03-01 12:00,10";

    BookingHistory.PastDeparture departure = read(bookings, offers).departures().get(0);

    assertThat(departure.bookings()).containsExactly(new BookingHistory.Booking(0, 1.5, 10, 1));
    assertThat(departure.offers()).containsExactly(new BookingHistory.Offer(0, 14, 10));
    assertThatThrownBy(
            () -> read(bookings + "\nN7,2026-03-16 12:00,P,2026-03-14 0:00,10,1", offers))
        .hasMessageContaining("another time in an earlier row");
  }

  @Test
  void anAmbiguousDateIsNotGuessed() {
    assertThatThrownBy(() -> dated("04/03/2026 12:00", "02/03/2026 00:00"))
        .hasMessageContaining("whether the day or the month comes first");
  }

  @Test
  void saysWhatTheHistoryCannotTell() {
    BookingHistory history =
        read(
            "Departure,Product,Days before,Price,Seats\nMon,P,8,10,3\nMon,P,1,10,1",
            "Departure,Product,Days before,Price\nMon,P,10,10\nMon,P,5,");

    HistoryEstimator.Result result =
        new HistoryEstimator(BUS, history, EstimateSettings.DEFAULTS).estimate(Progress.NONE);

    assertThat(result.report().notes())
        .extracting(Fault::toString)
        .satisfiesExactly(
            note -> assertThat(note).startsWith("\"Q\": It was never on sale"),
            note -> assertThat(note).startsWith("\"P\": Its price never changed"),
            note -> assertThat(note).startsWith("1 booking: By the offers"));
    assertThat(result.scenario().forecast().segments()).hasSize(1);
    Segment segment = result.scenario().forecast().segments().get(0);
    assertThat(segment.arrivals().get(0))
        .as("three seats in the half of the time that it was on sale")
        .isCloseTo(6, withinPercentage(10));
    assertThat(((Demand.Willingness) segment.demand()).sharesIn(0).get(1))
        .as("the assumed share who would pay twice as much")
        .isBetween(0.1, 0.5);
  }
}
