package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * What a customer can buy.
 *
 * @param currentPrice what the operator charges today; null if it is not stated
 * @param cost what each passenger who travels costs, such as commission, tax and catering
 */
public record Product(
    String id,
    String cabin,
    Route route,
    Pricing pricing,
    @Nullable Double currentPrice,
    double cost) {

  public Product(
      String id, String cabin, Route route, Pricing pricing, @Nullable Double currentPrice) {
    this(id, cabin, route, pricing, currentPrice, 0);
  }

  public Product(String id, String cabin, Route route, Pricing pricing) {
    this(id, cabin, route, pricing, null);
  }

  public Product withPricing(Pricing other) {
    return new Product(id, cabin, route, other, currentPrice, cost);
  }

  public Product withCost(double other) {
    return new Product(id, cabin, route, pricing, currentPrice, other);
  }
}
