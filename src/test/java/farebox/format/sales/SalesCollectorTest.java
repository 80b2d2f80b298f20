package farebox.format.sales;

import static farebox.format.sales.Exports.LATER;
import static farebox.format.sales.Exports.PARIS;
import static farebox.format.sales.Exports.causes;
import static farebox.format.sales.Exports.file;
import static farebox.format.sales.Exports.files;
import static farebox.format.sales.Exports.lines;
import static farebox.format.sales.Exports.read;
import static farebox.format.sales.Exports.replay;
import static farebox.format.sales.Exports.sales;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.history.Sales;
import farebox.engine.history.Timing;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SalesCollectorTest {

  private static final String HEADER = "Travel date,Reference,Booked at,Seats,Price,Status\n";

  /** The rows, without their first cell, for one travel date. */
  private static String export(String... rows) {
    return HEADER + "2026-03-20," + String.join("\n2026-03-20,", rows) + "\n";
  }

  @Test
  void aRefundCancelsTheSeatsOfItsReference() {
    SalesExport export =
        read(export("A,2026-03-01,3,10,", "B,2026-03-02,1,10,", "A,2026-03-05,-1,10,"));

    assertThat(sales(export))
        .containsExactlyInAnyOrder(
            "2 at 10, 2026-03-01", "1 at 10, 2026-03-01, until 2026-03-05", "1 at 10, 2026-03-02");
  }

  @Test
  void aRefundWithoutItsReferenceCancelsTheLatestEarlierSaleAtItsPrice() {
    SalesExport export =
        read(
            export(
                ",2026-02-01,1,10,Refund",
                ",2026-03-01,1,10,",
                ",2026-03-02,1,15,",
                "R1,2026-03-03,1,-10,",
                ",2026-03-04,1,10,"));

    assertThat(sales(export))
        .containsExactly(
            "1 at 10, 2026-03-01, until 2026-03-03", "1 at 15, 2026-03-02", "1 at 10, 2026-03-04");
    assertThat(causes(export)).containsExactly("REFUND_WITHOUT_SALE 1");
  }

  @Test
  void aSaleThatIsBothMarkedAndRefundedIsCancelledOnceAndOnlyFromThen() {
    String export =
        export("A,2026-03-01,1,10,Refunded", "B,2026-03-02,1,10,OK", "A,2026-03-05,-1,10,Refunded");

    assertThat(sales(read(export)))
        .containsExactly("1 at 10, 2026-03-01, until 2026-03-05", "1 at 10, 2026-03-02");
    assertThat(sales(files(file(export)).read(null, replay("2026-03-04T00:00"))))
        .containsExactly("1 at 10, 2026-03-01", "1 at 10, 2026-03-02");
  }

  @Test
  void aLogCancelsWithAFurtherRow() {
    SalesExport export =
        read(
            export(
                "A,2026-03-01,2,10,Paid", "B,2026-03-02,1,10,Paid", "A,2026-03-05,2,10,Cancelled"));

    assertThat(sales(export))
        .containsExactly("2 at 10, 2026-03-01, until 2026-03-05", "1 at 10, 2026-03-02");
  }

  @Test
  void aStatusWithoutATimeCancelsFromTheStart() {
    SalesExport export =
        read(
            export(
                "A,2026-03-01,1,10,CANCELED", "B,2026-03-02,1,10,No-show", "C,2026-03-03,1,10,Q7"));

    assertThat(sales(export))
        .containsExactly(
            "1 at 10, 2026-03-01, until 2026-03-01", "1 at 10, 2026-03-02", "1 at 10, 2026-03-03");
    assertThat(causes(export)).containsExactly("UNKNOWN_STATUS 1", "NO_CANCELLATION_TIME 1");
  }

  @Test
  void rowsAlikeUnderOneReferenceAreAPartyAndAnOverlapIsCountedOnce() {
    String monday = export("A,2026-03-01,1,10,", "A,2026-03-01,1,10,", "B,2026-03-02,1,10,");
    String tuesday = export("A,2026-03-01,1,10,", "A,2026-03-01,1,10,", "B,2026-03-02,1,10,Void");
    List<String> expected = List.of("2 at 10, 2026-03-01", "1 at 10, 2026-03-02, until 2026-03-02");

    assertThat(sales(files(file(monday), file(tuesday)).read(null, LATER))).isEqualTo(expected);
    assertThat(sales(read(monday + tuesday))).as("pasted together").isEqualTo(expected);
    assertThat(causes(read(monday + tuesday))).contains("SENT_AGAIN 3");
  }

  @Test
  void oneReferenceMayCoverSeveralJourneysAndTickets() {
    SalesExport export =
        read(
            """
            PNR,Ticket no,Travel date,From,To
            A,1,2026-03-20,Ash,Birch
            A,1,2026-03-22,Birch,Ash
            B,2,2026-03-20,Ash,Birch
            A,3,2026-03-20,Ash,Birch
            1.2E+11,,2026-03-21,Ash,Birch
            C,,2026-03-21,Ash,Birch
            1.2E+11,,2026-03-21,Ash,Birch""");

    assertThat(export.history().sales().size()).isEqualTo(7);
    assertThat(causes(export)).containsExactly("ROUNDED_REFERENCE 2");
  }

  @Test
  void aDateAloneIsNotKnownOnItsOwnMorningUnlessThatIsToday() {
    SalesFiles files = files(file(export("A,2026-03-01,1,10,", "B,2026-03-02,1,10,")));
    Clock thatMorning = Clock.fixed(Instant.parse("2026-03-02T08:00:00Z"), PARIS);
    Clock nextDay = Clock.fixed(Instant.parse("2026-03-03T08:00:00Z"), PARIS);

    Sales replayed = files.read(null, AsOf.parse("2026-03-02T05:00Z", nextDay)).history().sales();
    assertThat(replayed.timing()).isEqualTo(Timing.DATE);
    assertThat(replayed.size()).isEqualTo(1);
    assertThat(files.read(null, AsOf.now(thatMorning)).history().sales().size()).isEqualTo(2);
  }

  @Test
  void totalsByDateAreNetAndOnlyPastDatesAreReplayed() {
    String totals = "Date,Seats\n2026-03-01,30\n2026-03-01,-4\n2026-03-02,0\n2026-03-03,9";
    SalesExport export = files(file(totals)).read(null, replay("2026-03-03T06:00"));

    assertThat(export.history().sales().timing()).isEqualTo(Timing.NONE);
    assertThat(sales(export)).containsExactlyInAnyOrder("26", "4, until ?", "0");
    assertThat(causes(export)).containsExactly("NOT_YET_KNOWN 1");
  }

  @Test
  void pricesInAnotherCurrencyAreNotCompared() {
    SalesExport export =
        read("Date,Price,Currency\n2026-03-01,250,CZK\n2026-03-01,10,EUR\n2026-03-01,12,eur");

    assertThat(sales(export)).containsExactly("1", "1 at 10", "1 at 12");
  }

  @Test
  void aReplayEqualsTheExportOfThatTimeAndKeepsItsNetSeats() {
    var random = new Random(1);
    var start = LocalDateTime.parse("2026-03-01T00:00");
    List<String> rows = new ArrayList<>();
    List<Integer> held = new ArrayList<>();
    List<Integer> netSeats = new ArrayList<>();
    for (int minute = 0; minute < 3_000; minute++) {
      int sale = random.nextInt(minute + 1);
      held.add(0);
      boolean refund = held.get(sale) > 0;
      int seats = refund ? -1 : 1 + random.nextInt(3);
      int booking = refund ? sale : minute;
      held.set(booking, held.get(booking) + seats);
      netSeats.add(seats);
      String reference = refund && random.nextBoolean() ? "" : "R" + booking;
      rows.add(
          "%s,%s,%d,%d,".formatted(reference, start.plusMinutes(minute), seats, 10 + booking % 3));
    }
    AsOf asOf = new AsOf(start.plusMinutes(1_999), true);

    SalesExport replayed = files(file(export(rows.toArray(String[]::new)))).read(null, asOf);
    SalesExport then = read(export(rows.subList(0, 2_000).toArray(String[]::new)));

    assertThat(lines(replayed)).isEqualTo(lines(then));
    Sales sales = replayed.history().sales();
    assertThat(
            IntStream.range(0, sales.size())
                .filter(row -> !sales.isCancelled(row))
                .map(sales::seats)
                .sum())
        .isEqualTo(netSeats.stream().limit(2_000).mapToInt(seats -> seats).sum());
  }
}
