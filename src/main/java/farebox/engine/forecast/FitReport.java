package farebox.engine.forecast;

import farebox.engine.model.Fault;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How well a forecast fits the history that it was made from. Sales are in seats. What the forecast
 * gives is always for the prices that were on offer, and for as long as they were.
 *
 * @param model {@code isoelastic} or {@code logit}
 * @param heldOut null where there are too few departures to hold any out
 * @param notes what the history leaves open
 */
public record FitReport(
    String model,
    boolean syntheticHistory,
    int departures,
    double sold,
    double fitted,
    @Nullable HeldOut heldOut,
    List<PeriodFit> periods,
    List<ProductFit> products,
    List<Fault> notes) {

  /** The same report with these notes ahead of its own. */
  public FitReport after(List<Fault> earlier) {
    return new FitReport(
        model,
        syntheticHistory,
        departures,
        sold,
        fitted,
        heldOut,
        periods,
        products,
        Stream.concat(earlier.stream(), notes.stream()).toList());
  }

  /**
   * The departures that a second fit did not see, and what it predicts for them.
   *
   * @param error the misses for each product and period, added up, as a share of the seats sold
   * @param chanceError the error that the true demand would have, as sales are random
   */
  public record HeldOut(
      int departures, double sold, double predicted, double error, double chanceError) {}

  /** The seats of one departure, on average; the last two are those of the held-out departures. */
  public record PeriodFit(
      double daysBefore, double sold, double fitted, double heldOutSold, double heldOutPredicted) {}

  /**
   * The seats of one departure, on average.
   *
   * @param shareOnSale the share of the sales horizon for which it was on sale
   * @param earlyElasticity in the first period; null where the history does not tell
   */
  public record ProductFit(
      String product,
      double sold,
      double fitted,
      double shareOnSale,
      @Nullable Double earlyElasticity,
      @Nullable Double lateElasticity) {}
}
