package farebox.server.line.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.history.Item;
import farebox.engine.history.Sales;
import farebox.format.sales.SaleRow;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the cuts and overlaps of a stream of sales, the ledger ends with each sale once. */
class SalesMergeTest {

  private static final List<Item> ITEMS =
      List.of(new Item("a", "S", "A", "B", "", 0), new Item("b", "S", "B", "C", "", 1));

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void overlappingExportsGiveWhatOneWholeExportDoes(boolean withReferences) {
    for (int seed = 0; seed < 200; seed++) {
      var random = new SplittableRandom(seed);
      List<SaleRow> sales = sales(random, withReferences);
      List<Entry> ledger = new ArrayList<>();
      for (int end = 0; end < sales.size(); ) {
        int start = random.nextBoolean() ? 0 : random.nextInt(end + 1);
        end = Math.min(sales.size(), end + 1 + random.nextInt(10));
        enter(ledger, knownAt(sales.subList(start, end), end));
      }
      List<SaleRow> whole = knownAt(sales, Integer.MAX_VALUE);
      enter(ledger, whole);

      assertThat(ledger.stream().map(Entry::sale))
          .as("seed " + seed)
          .containsExactlyInAnyOrderElementsOf(whole);
      assertThat(enter(ledger, knownAt(sales, 0))).isEqualTo(new RowCounts(0, 0, 0, sales.size()));
    }
  }

  @Test
  void countsRowsAlikeAsOftenAsTheLongerListHasThem() {
    SaleRow row = row("", 3, 1, 10);
    List<Entry> ledger = new ArrayList<>();
    enter(ledger, List.of(row, row));

    assertThat(enter(ledger, List.of(row))).isEqualTo(new RowCounts(0, 0, 0, 1));
    assertThat(enter(ledger, List.of(row, row, row))).isEqualTo(new RowCounts(1, 0, 0, 2));
  }

  @Test
  void takesAnotherPriceForACorrectionOnlyUnderAReference() {
    List<Entry> ledger = new ArrayList<>();
    enter(ledger, List.of(row("A", 3, 1, 10), row("", 3, 1, 10)));

    assertThat(enter(ledger, List.of(row("A", 3, 1, 12), row("", 3, 1, 12))))
        .isEqualTo(new RowCounts(1, 1, 0, 0));
  }

  private static RowCounts enter(List<Entry> ledger, List<SaleRow> export) {
    var merge = new SalesMerge(ledger, export);
    long lastId = ledger.stream().mapToLong(Entry::id).max().orElse(0);
    ledger.removeAll(merge.replaced());
    for (SaleRow row : merge.written()) {
      ledger.add(new Entry(++lastId, row, true));
    }
    return merge.counts();
  }

  /** Sale number n is made at time n, and some are cancelled later or are refunds. */
  private static List<SaleRow> sales(SplittableRandom random, boolean withReferences) {
    return IntStream.range(0, 40)
        .mapToObj(
            time -> {
              double price = 10 + random.nextInt(2);
              int seats = random.nextInt(6) == 0 ? -1 : 1 + random.nextInt(3);
              double cancelled =
                  seats > 0 && random.nextInt(4) == 0
                      ? time + 1 + random.nextInt(30)
                      : Sales.NOT_CANCELLED;
              return new SaleRow(
                  0,
                  withReferences ? "R" + random.nextInt(15) : "",
                  "",
                  ITEMS.get(random.nextInt(2)),
                  100,
                  time,
                  seats,
                  price,
                  "",
                  cancelled,
                  price);
            })
        .toList();
  }

  private static List<SaleRow> knownAt(List<SaleRow> sales, int time) {
    return sales.stream()
        .map(row -> row.cancelledAt() <= time ? row : row.withCancellation(Sales.NOT_CANCELLED))
        .toList();
  }

  private static SaleRow row(String reference, double bookedAt, int seats, double price) {
    return new SaleRow(
        0,
        reference,
        "",
        ITEMS.get(0),
        100,
        bookedAt,
        seats,
        price,
        "",
        Sales.NOT_CANCELLED,
        price);
  }
}
