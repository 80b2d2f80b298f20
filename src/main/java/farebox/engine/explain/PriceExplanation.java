package farebox.engine.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a product has its price in one period, all other prices staying as they are. The price is
 * {@code customersAlone}, plus what each of {@code fullLegs} adds, plus {@code alternativesAdd},
 * plus {@code limitsAdd}. The field names here are the JSON contract.
 *
 * @param tickets the expected sales in the period
 * @param customersAlone the price that would earn most if seats never ran out and no limit held;
 *     null where nothing is sold, or customers would pay any price
 * @param alternativesAdd what full legs of the other options take off, since a lower price here
 *     frees their seats
 * @param limitsAdd what {@code heldBy} adds or takes off; where that is empty, what rounding does
 * @param ifItRises where the customers go whom a slightly higher price puts off, the most first
 */
public record PriceExplanation(
    String product,
    int period,
    double price,
    double tickets,
    @Nullable Double customersAlone,
    List<FullLeg> fullLegs,
    double alternativesAdd,
    double limitsAdd,
    List<Limit> heldBy,
    List<Diversion> ifItRises) {

  /** One of the product's legs whose seats have a bid price. */
  public record FullLeg(String leg, String cabin, double bidPrice, double adds) {}

  /**
   * A bound or rule that the price stands against.
   *
   * @param rule its field in the scenario: {@code minPrice}, {@code maxPrice}, {@code fares},
   *     {@code longerNotCheaper}, {@code cabinGaps}, {@code noSplitSaving} or {@code neverDecrease}
   * @param product the other product in a rule between two
   */
  public record Limit(String rule, @Nullable String product) {}

  /**
   * A share of the customers who are put off.
   *
   * @param product what they buy instead; null for those who go to a rival or do not travel
   */
  public record Diversion(@Nullable String product, double share) {}
}
