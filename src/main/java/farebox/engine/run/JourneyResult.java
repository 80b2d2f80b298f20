package farebox.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one product sold.
 *
 * @param meanPrice what was paid, after discounts; null if no ticket was sold
 * @param fares tickets at each fare, the cheapest first; none for a range of prices
 * @param pricePath its offer at each of the run's times
 */
public record JourneyResult(
    String product,
    double tickets,
    @Nullable Double meanPrice,
    List<FareSales> fares,
    List<PricePoint> pricePath) {

  public record FareSales(double price, double tickets) {}

  /**
   * A product's offer at one time, over the replications that were sampled.
   *
   * @param price the mean where it was on sale; null if it never was
   * @param openShare the share of the replications in which it was on sale
   */
  public record PricePoint(@Nullable Double price, double openShare) {}
}
