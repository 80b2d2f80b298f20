package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.format.sales.RowNotes.Cause;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a history of rows of sales, from files or from a ledger. */
public final class SalesCollector {

  /** How many rows back the other seats of a party are looked for. */
  private static final int PARTY_ROWS = 50;

  private final double asOf;
  private final boolean replay;
  private final RowNotes notes;
  private final SaleBuffer rows = new SaleBuffer();
  private final List<Item> items = new ArrayList<>();
  private final Map<Item, Integer> itemNumbers = new HashMap<>();
  private final Map<String, Integer> currencies = new HashMap<>(Map.of("", 0));
  private Repeats repeats = new Repeats();
  private Timing booking = Timing.NONE;
  private Timing cancelling = Timing.DATE;

  /** The name is the place in the notes. */
  public SalesCollector(String name, AsOf asOf) {
    this.asOf = asOf.days();
    this.replay = asOf.replay();
    this.notes = new RowNotes(name);
  }

  /** Adds a row of a file, in place of any earlier copy of it. */
  public void add(SaleRow sale) {
    int row = rows.size;
    addDistinct(sale);
    int earlier = rows.size > row ? repeats.add(row, sale, notes) : Repeats.NONE;
    if (earlier != Repeats.NONE) {
      rows.seats[earlier] = SaleBuffer.DROPPED;
    }
  }

  /** Adds a row that is known to be no copy, as those of a ledger are. */
  public void addDistinct(SaleRow sale) {
    double booked = sale.bookedAt();
    // A later refund is kept, as it may show that a sale marked as cancelled was not so yet.
    if (booked > asOf && sale.seats() >= 0) {
      booking = booking == Timing.NONE ? Timing.DATE : booking;
      return;
    }
    if (booking != Timing.TIME && !Double.isNaN(booked) && !(booked > asOf)) {
      booking = timingOf(booked);
    }
    if (sale.cancelledAt() <= asOf && timingOf(sale.cancelledAt()) == Timing.TIME) {
      cancelling = Timing.TIME;
    }
    int row = rows.append();
    rows.reference[row] = Repeats.referenceOf(sale);
    rows.item[row] = itemNumbers.computeIfAbsent(sale.item(), this::numbered);
    rows.travelDay[row] = sale.travelDay();
    rows.bookedAt[row] = booked;
    rows.seats[row] = sale.seats();
    rows.price[row] = sale.price();
    rows.discounted.set(row, sale.price(), sale.postedPrice());
    rows.currency[row] = currencyNumber(sale.currency());
    rows.cancelledAt[row] = sale.cancelledAt();
  }

  /** Says that the next rows come from another file. */
  public void endFile() {
    repeats.endRun();
  }

  /** A builder that holds the sales, and takes offers and events. Call it once, after all rows. */
  public SalesHistory.Builder finish() {
    repeats = new Repeats();
    for (int row = 0; row < rows.size; row++) {
      if (rows.seats[row] != SaleBuffer.DROPPED) {
        placeInTime(row);
        joinParty(row);
      }
    }
    dropForeignPrices();
    CancellationLog.toRefunds(rows);
    Refunds.apply(rows, time -> Double.isNaN(time) || isKnown(time, booking), notes);
    // Only daily totals need a row for a day on which nothing sold.
    int minSeats = booking == Timing.NONE ? 0 : 1;
    long count = IntStream.range(0, rows.size).filter(row -> rows.seats[row] >= minSeats).count();
    SalesHistory.Builder history = SalesHistory.builder(asOf, booking).expecting((int) count);
    int[] numbers = new int[items.size()];
    Arrays.fill(numbers, -1);
    for (int row = 0; row < rows.size; row++) {
      if (rows.seats[row] >= minSeats) {
        int item = rows.item[row];
        numbers[item] = numbers[item] < 0 ? history.item(items.get(item)) : numbers[item];
        history.sale(
            numbers[item],
            rows.travelDay[row],
            rows.bookedAt[row],
            rows.seats[row],
            rows.posted(row),
            rows.price[row],
            cancellation(row));
      }
    }
    return history;
  }

  public List<RowNotes.Note> notes() {
    return notes.notes();
  }

  /** Whether something with this stamp has happened by the time of knowing. */
  boolean isKnown(double stamp, Timing timing) {
    return (replay ? timing : Timing.TIME).isKnown(stamp, asOf);
  }

  /** A column whose every time is midnight holds dates. */
  private static Timing timingOf(double time) {
    return time == Math.floor(time) ? Timing.DATE : Timing.TIME;
  }

  private int numbered(Item item) {
    items.add(item);
    return items.size() - 1;
  }

  private short currencyNumber(String code) {
    int number =
        code.isEmpty()
            ? 0
            : currencies.computeIfAbsent(code.toUpperCase(Locale.ROOT), first -> currencies.size());
    return (short) Math.min(number, Short.MAX_VALUE);
  }

  /** Drops a sale that is not known yet, and forgets a cancellation that is not. */
  private void placeInTime(int row) {
    if (booking != Timing.NONE && Double.isNaN(rows.bookedAt[row])) {
      notes.add(Cause.NO_BOOKING_TIME);
      rows.bookedAt[row] = replay ? rows.travelDay[row] : Math.min(rows.travelDay[row], asOf);
    }
    if (booking == Timing.NONE && replay && !isKnown(rows.travelDay[row], booking)) {
      notes.add(Cause.NOT_YET_KNOWN);
      rows.seats[row] = SaleBuffer.DROPPED;
    } else if (booking != Timing.NONE
        && !rows.isRefund(row)
        && !isKnown(rows.bookedAt[row], booking)) {
      rows.seats[row] = SaleBuffer.DROPPED;
    }
    if (!Double.isNaN(rows.cancelledAt[row]) && !isKnown(rows.cancelledAt[row], cancelling)) {
      rows.cancelledAt[row] = Sales.NOT_CANCELLED;
    }
  }

  /** An export with a row for each passenger shows a party as rows alike under one reference. */
  private void joinParty(int row) {
    long reference = rows.reference[row];
    if (reference == SaleBuffer.NO_REFERENCE || rows.seats[row] <= 0) {
      return;
    }
    int first = Math.max(0, row - PARTY_ROWS);
    for (int other = row - 1; other >= first && rows.reference[other] == reference; other--) {
      if (rows.seats[other] > 0 && rows.isSameParty(row, other)) {
        rows.seats[row] += rows.seats[other];
        rows.seats[other] = SaleBuffer.DROPPED;
        return;
      }
    }
  }

  private void dropForeignPrices() {
    if (currencies.size() <= 2) {
      return;
    }
    int[] counts = new int[currencies.size()];
    IntStream.range(0, rows.size).forEach(row -> counts[rows.currency[row]]++);
    int commonest =
        IntStream.range(1, counts.length)
            .boxed()
            .max(Comparator.comparing(at -> counts[at]))
            .orElse(0);
    for (int row = 0; row < rows.size; row++) {
      if (rows.seats[row] > 0 && rows.currency[row] != 0 && rows.currency[row] != commonest) {
        rows.price[row] = Double.NaN;
        notes.add(Cause.OTHER_CURRENCY);
      }
    }
  }

  private double cancellation(int row) {
    if (!Double.isNaN(rows.cancelledAt[row])) {
      return rows.cancelledAt[row];
    }
    if (booking == Timing.NONE) {
      return Double.NEGATIVE_INFINITY;
    }
    notes.add(Cause.NO_CANCELLATION_TIME);
    return rows.bookedAt[row];
  }
}
