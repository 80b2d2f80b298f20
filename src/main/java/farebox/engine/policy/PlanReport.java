package farebox.engine.policy;

import farebox.engine.compiled.CompiledScenario;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as people and other systems read it. A part that the plan does not have is empty.
 *
 * @param objective the value of the policy's own planning model
 * @param prices for a policy that adapts, what it offers at the start
 * @param seatValues bid prices against the seats left, at a few times
 * @param notes sentences that explain the plan
 */
public record PlanReport(
    double objective,
    List<Price> prices,
    List<BidPrice> bidPrices,
    List<TrainCoaches> coaches,
    List<BookingLimit> bookingLimits,
    List<SeatValues> seatValues,
    List<String> notes,
    List<String> warnings) {

  /** A product's price in a period, counted from 0; null where it is closed. */
  public record Price(String product, int period, @Nullable Double price) {}

  public record BidPrice(String leg, String cabin, double value) {}

  public record TrainCoaches(String service, int reserved, int unreserved) {}

  /**
   * One fare class of a leg, class 1 being the dearest.
   *
   * @param seats the seats allotted to the class
   * @param protectedSeats the class is open while more seats than this are left
   */
  public record BookingLimit(
      String leg, String cabin, int fareClass, double seats, int protectedSeats) {}

  /** The value of one seat of a leg at one time: {@code values[i]} with {@code seatsLeft[i]}. */
  public record SeatValues(
      String leg, String cabin, double daysBefore, List<Integer> seatsLeft, List<Double> values) {}

  public static PlanReportBuilder builder(CompiledScenario scenario, double objective) {
    return new PlanReportBuilder(scenario, objective);
  }

  /** The same report, opening with another sentence. */
  public PlanReport introducedBy(String note) {
    return withNotes(Stream.concat(Stream.of(note), notes.stream()));
  }

  public PlanReport followedBy(String note) {
    return withNotes(Stream.concat(notes.stream(), Stream.of(note)));
  }

  public PlanReport warningOf(List<String> more) {
    return new PlanReport(
        objective,
        prices,
        bidPrices,
        coaches,
        bookingLimits,
        seatValues,
        notes,
        Stream.concat(warnings.stream(), more.stream()).toList());
  }

  private PlanReport withNotes(Stream<String> all) {
    return new PlanReport(
        objective, prices, bidPrices, coaches, bookingLimits, seatValues, all.toList(), warnings);
  }
}
