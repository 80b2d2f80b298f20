package farebox.engine.run;

import farebox.engine.compiled.Supply;
import java.util.Arrays;
import java.util.List;

/**
 * Whole-number sums over replications, so that tallies add up to the same in any order. Prices are
 * in the units of {@link Sampling}.
 *
 * @param offeredPrice by journey and then by time, as is {@code offered}
 * @param absent by resource: holders of reserved seats who did not travel
 * @param bySeller laid out as {@link SellerSums} says
 */
public record Tally(
    long[] reservedSeats,
    long[] unreservedSeats,
    long[] unreservedPassengers,
    long[] standing,
    long[] ticketsByFare,
    long[] takingsByProduct,
    long[] ticketsByTime,
    long[] offeredPrice,
    long[] offered,
    long[] customerFlow,
    long[] absent,
    long[] bySeller) {

  static Tally empty(Sampling sampling) {
    Supply supply = sampling.scenario().supply();
    int resources = supply.resourceCount();
    int pathPoints = sampling.journeys().length * sampling.times().length;
    return new Tally(
        new long[resources],
        new long[resources],
        new long[resources],
        new long[resources],
        new long[sampling.fareCount()],
        new long[supply.productCount()],
        new long[sampling.times().length],
        new long[pathPoints],
        new long[pathPoints],
        new long[FlowCounter.KINDS],
        new long[resources],
        new long[sampling.sellers().size()]);
  }

  void add(Tally other) {
    List<long[]> mine = columns();
    List<long[]> theirs = other.columns();
    for (int column = 0; column < mine.size(); column++) {
      long[] sums = mine.get(column);
      long[] more = theirs.get(column);
      Arrays.setAll(sums, at -> sums[at] + more[at]);
    }
  }

  /** Its arrays, in the order of its components. */
  public List<long[]> columns() {
    return List.of(
        reservedSeats,
        unreservedSeats,
        unreservedPassengers,
        standing,
        ticketsByFare,
        takingsByProduct,
        ticketsByTime,
        offeredPrice,
        offered,
        customerFlow,
        absent,
        bySeller);
  }
}
