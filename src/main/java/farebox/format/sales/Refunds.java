package farebox.format.sales;

import farebox.engine.history.Sales;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Turns refunds into cancellations of sales of the same item and travel day: those with the same
 * reference or, failing that, the latest sold before the refund, at its price if there is one.
 */
final class Refunds {

  /** How far back a refund without its sale's reference looks for one at the same price. */
  private static final int SALES_SEARCHED = 200;

  private final SaleBuffer rows;
  private final DoublePredicate isKnown;

  private Refunds(SaleBuffer rows, DoublePredicate isKnown) {
    this.rows = rows;
    this.isKnown = isKnown;
  }

  /**
   * Applies and drops every refund.
   *
   * @param isKnown whether a refund at some time has happened yet
   */
  static void apply(SaleBuffer rows, DoublePredicate isKnown, RowNotes notes) {
    Map<Long, List<Integer>> byJourney = new HashMap<>();
    IntStream.range(0, rows.size)
        .filter(rows::isRefund)
        .forEach(row -> byJourney.putIfAbsent(rows.journey(row), new ArrayList<>()));
    for (int row = 0; row < rows.size && !byJourney.isEmpty(); row++) {
      List<Integer> journey = byJourney.get(rows.journey(row));
      if (journey != null && rows.seats[row] != SaleBuffer.DROPPED) {
        journey.add(row);
      }
    }
    var refunds = new Refunds(rows, isKnown);
    byJourney.values().forEach(journey -> refunds.applyWithin(journey, notes));
  }

  private void applyWithin(List<Integer> journey, RowNotes notes) {
    journey.sort(
        Comparator.<Integer>comparingDouble(row -> rows.bookedAt[row])
            .thenComparing(rows::isRefund));
    Map<Long, List<Integer>> byReference = new HashMap<>();
    for (int row : journey) {
      if (!rows.isRefund(row) && rows.reference[row] != SaleBuffer.NO_REFERENCE) {
        byReference.computeIfAbsent(rows.reference[row], first -> new ArrayList<>()).add(row);
      }
    }
    List<Integer> refunds = journey.stream().filter(rows::isRefund).toList();
    for (int refund : refunds) {
      List<Integer> booking = byReference.get(rows.reference[refund]);
      if (booking != null) {
        settleCancelled(refund, booking);
        cancel(refund, booking);
        drop(refund, notes);
      }
    }
    List<Integer> held = new ArrayList<>();
    for (int row : journey) {
      if (rows.isRefund(row)) {
        cancel(row, held);
        drop(row, notes);
      } else if (rows.seats[row] > 0 && rows.cancelledAt[row] == Sales.NOT_CANCELLED) {
        held.add(row);
      }
    }
  }

  /** Some systems both mark the sale as cancelled and add a refund, which then gives the time. */
  private void settleCancelled(int refund, List<Integer> booking) {
    double time = rows.bookedAt[refund];
    for (var sales = booking.iterator(); sales.hasNext(); ) {
      int sale = sales.next();
      if (rows.cancelledAt[sale] != Sales.NOT_CANCELLED
          && rows.seats[sale] <= -rows.seats[refund]) {
        rows.seats[refund] += rows.seats[sale];
        if (Double.isNaN(rows.cancelledAt[sale])) {
          rows.cancelledAt[sale] = isKnown.test(time) ? time : Sales.NOT_CANCELLED;
        }
        sales.remove();
      }
    }
  }

  /** Takes a refund's seats from these sales, which are in order of time. */
  private void cancel(int refund, List<Integer> sales) {
    if (isKnown.test(rows.bookedAt[refund])) {
      cancel(refund, sales, SALES_SEARCHED, sale -> rows.price[sale] == rows.price[refund]);
      cancel(refund, sales, sales.size(), sale -> true);
    }
  }

  private void cancel(int refund, List<Integer> sales, int searched, IntPredicate fits) {
    int oldest = Math.max(0, sales.size() - searched);
    for (int at = sales.size() - 1; at >= oldest && rows.seats[refund] < 0; at--) {
      int sale = sales.get(at);
      if (rows.cancelledAt[sale] == Sales.NOT_CANCELLED && fits.test(sale)) {
        int seats = Math.min(rows.seats[sale], -rows.seats[refund]);
        int cancelled = seats < rows.seats[sale] ? rows.split(sale, seats) : sales.remove(at);
        rows.cancelledAt[cancelled] = rows.bookedAt[refund];
        rows.seats[refund] += seats;
      }
    }
  }

  private void drop(int refund, RowNotes notes) {
    if (rows.seats[refund] < 0 && isKnown.test(rows.bookedAt[refund])) {
      notes.add(RowNotes.Cause.REFUND_WITHOUT_SALE);
    }
    rows.seats[refund] = SaleBuffer.DROPPED;
  }
}
