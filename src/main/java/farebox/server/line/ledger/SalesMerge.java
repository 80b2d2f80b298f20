package farebox.server.line.ledger;

import farebox.format.sales.SaleRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares one day's rows of an export with those in the ledger. Each entry answers for one row at
 * most, so rows alike count as often as the export or the ledger has them, whichever is more. An
 * entry that the export lacks stays, since an export may hold only the latest sales.
 */
final class SalesMerge {

  /** What two rows must share to be the same sale, from the surest test to the loosest. */
  private enum Likeness {
    WHOLLY,
    BUT_FOR_CANCELLATION,
    BUT_FOR_SEATS,
    /** Only a reference can show that a sale's price was corrected. */
    BUT_FOR_PRICE;

    Key of(SaleRow sale) {
      boolean named = !sale.reference().isEmpty() || !sale.ticket().isEmpty();
      return new Key(
          sale.reference(),
          sale.ticket(),
          sale.item().product(),
          sale.bookedAt(),
          this == BUT_FOR_PRICE && named ? 0 : sale.price(),
          compareTo(BUT_FOR_SEATS) < 0 ? sale.seats() : Math.max(-1, Math.min(0, sale.seats())),
          this == WHOLLY ? sale.cancelledAt() : 0,
          this == WHOLLY ? sale.postedPrice() : 0);
    }
  }

  private record Key(
      String reference,
      String ticket,
      String product,
      double bookedAt,
      double price,
      int seats,
      double cancelledAt,
      double postedPrice) {}

  private final List<SaleRow> rows;

  /** By row, the version to be written; null if the ledger has it. */
  private final @Nullable SaleRow[] written;

  private final BitSet settled = new BitSet();
  private final List<Entry> replaced = new ArrayList<>();
  private RowCounts counts = RowCounts.NONE;

  SalesMerge(List<Entry> ledger, List<SaleRow> rows) {
    this.rows = rows;
    written = new SaleRow[rows.size()];
    List<Entry> open = ledger.stream().filter(Entry::exported).toList();
    for (Likeness likeness : Likeness.values()) {
      open = open.isEmpty() ? open : pair(open, likeness);
    }
    pairSingleBookings(ledger.stream().filter(entry -> !entry.exported()).toList());
    unsettled().forEach(row -> add(row, rows.get(row)));
  }

  /** The new rows and the new versions, in the export's order. */
  List<SaleRow> written() {
    return Stream.of(written).filter(Objects::nonNull).toList();
  }

  List<Entry> replaced() {
    return replaced;
  }

  RowCounts counts() {
    return counts;
  }

  /** Returns the entries that found no row. */
  private List<Entry> pair(List<Entry> entries, Likeness likeness) {
    Map<Key, Deque<Integer>> candidates = new HashMap<>();
    unsettled()
        .forEach(
            row ->
                candidates
                    .computeIfAbsent(likeness.of(rows.get(row)), key -> new ArrayDeque<>(1))
                    .add(row));
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      Deque<Integer> alike = candidates.get(likeness.of(entry.sale()));
      if (alike == null || alike.isEmpty()) {
        left.add(entry);
      } else {
        int row = alike.remove();
        SaleRow merged = keepingCancellation(rows.get(row), entry.sale());
        settle(
            entry,
            List.of(row),
            Likeness.WHOLLY.of(merged).equals(Likeness.WHOLLY.of(entry.sale())));
      }
    }
    return left;
  }

  /**
   * A booking that was reported by itself has the time of its report, and may be several rows of
   * the export. So only its reference and its product can tell those rows.
   */
  private void pairSingleBookings(List<Entry> bookings) {
    if (bookings.isEmpty()) {
      return;
    }
    Map<String, List<Integer>> byName = new HashMap<>();
    unsettled()
        .filter(row -> rows.get(row).seats() > 0)
        .forEach(
            row ->
                Stream.of(rows.get(row).reference(), rows.get(row).ticket())
                    .distinct()
                    .forEach(
                        name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(row)));
    for (Entry booking : bookings) {
      SaleRow known = booking.sale();
      List<Integer> own =
          byName.getOrDefault(known.reference(), List.of()).stream()
              .filter(row -> !settled.get(row) && rows.get(row).item().equals(known.item()))
              .toList();
      if (!own.isEmpty()) {
        boolean same =
            own.stream().mapToInt(row -> rows.get(row).seats()).sum() == known.seats()
                && own.stream().map(rows::get).allMatch(row -> addsNothing(row, known));
        settle(booking, own, same);
      }
    }
  }

  private static boolean addsNothing(SaleRow row, SaleRow booking) {
    return (Double.isNaN(row.price()) || row.price() == booking.price())
        && Double.compare(row.postedPrice(), row.price()) == 0
        && (booking.isCancelled() || !row.isCancelled());
  }

  private void settle(Entry entry, List<Integer> own, boolean unchanged) {
    if (!unchanged) {
      replaced.add(entry);
    }
    for (int row : own) {
      settled.set(row);
      SaleRow merged = keepingCancellation(rows.get(row), entry.sale());
      written[row] = unchanged ? null : merged;
      boolean cancels = merged.isCancelled() && !entry.sale().isCancelled();
      counts =
          counts.plus(
              unchanged ? RowCounts.UNCHANGED : cancels ? RowCounts.CANCELLED : RowCounts.CHANGED);
    }
  }

  private void add(int row, SaleRow sale) {
    written[row] = sale;
    counts =
        counts.plus(sale.seats() < 0 || sale.isCancelled() ? RowCounts.CANCELLED : RowCounts.ADDED);
  }

  /** An export that was made before a cancellation does not bring the sale back. */
  private static SaleRow keepingCancellation(SaleRow row, SaleRow known) {
    return known.isCancelled() && !Double.isFinite(row.cancelledAt())
        ? row.withCancellation(known.cancelledAt())
        : row;
  }

  private IntStream unsettled() {
    return IntStream.range(0, rows.size()).filter(row -> !settled.get(row));
  }
}
