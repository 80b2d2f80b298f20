package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * What a customer can buy.
 *
 * @param currentPrice what the operator charges today; null if it is not stated
 */
public record Product(
    String id, String cabin, Route route, Pricing pricing, @Nullable Double currentPrice) {

  public Product(String id, String cabin, Route route, Pricing pricing) {
    this(id, cabin, route, pricing, null);
  }

  public Product withPricing(Pricing other) {
    return new Product(id, cabin, route, other, currentPrice);
  }
}
