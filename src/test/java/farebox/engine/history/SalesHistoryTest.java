package farebox.engine.history;

import static farebox.engine.history.Sales.NOT_CANCELLED;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SalesHistoryTest {

  private static final Item COACH = Item.of("7", "Ash", "Birch");

  @Test
  void nothingLaterThanTheTimeOfKnowingGetsIn() {
    SalesHistory.Builder builder = SalesHistory.builder(100.25, Timing.TIME);
    int item = builder.item(COACH);
    SalesHistory history =
        builder
            .sale(item, 110, 90.5, 2, 10, 100.5)
            .sale(item, 110, 100.25, 1, 10, NOT_CANCELLED)
            .sale(item, 110, 100.5, 1, 10, NOT_CANCELLED)
            .offer(item, 110, 90, 10)
            .offer(item, 110, 101, Offers.CLOSED)
            .build();

    assertThat(history.sales().size()).isEqualTo(2);
    assertThat(history.sales().isCancelled(0)).isFalse();
    assertThat(history.offers().size()).isEqualTo(1);
  }

  @Test
  void aSaleWithOnlyADateIsKnownOnceThatDayIsOver() {
    SalesHistory.Builder builder = SalesHistory.builder(200, Timing.DATE);
    int item = builder.item(COACH);
    SalesHistory history =
        builder.sale(item, 110, 99, 1, 10, 100).sale(item, 110, 100, 1, 10, NOT_CANCELLED).build();

    assertThat(history.asOf(100.25).sales().size()).isEqualTo(1);
    assertThat(history.asOf(100.25).sales().isCancelled(0)).isFalse();
    assertThat(history.asOf(101).sales().size()).isEqualTo(2);
    assertThat(history.asOf(101).sales().cancelledAt(0)).isEqualTo(100);
  }

  @Test
  void aSaleWithoutATimeIsKnownOnceItsTravelDayIsOver() {
    SalesHistory.Builder builder = SalesHistory.builder(200, Timing.NONE);
    SalesHistory history =
        builder.sale(builder.item(COACH), 110, Double.NaN, 30, 10, NOT_CANCELLED).build();

    assertThat(history.asOf(110.9).sales().size()).isZero();
    assertThat(history.asOf(111).sales().seats(0)).isEqualTo(30);
    assertThat(history.asOf(111).items()).containsExactly(COACH);
  }
}
