package farebox.format.scenario;

import farebox.engine.model.Cabin;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import java.util.List;

/** Makes a product of a document's values. */
final class ProductReader {

  private static final List<String> PRODUCT =
      List.of(
          "id",
          "cabin",
          "legs",
          "unreserved",
          "fares",
          "minPrice",
          "maxPrice",
          "currentPrice",
          "cost");
  private static final List<String> RIDE = List.of("legs", "share");

  private ProductReader() {}

  static Product read(Value value) {
    Fields product = value.fields(PRODUCT);
    return new Product(
        product.get("id").text(),
        product.get("cabin").orElse(Cabin.STANDARD, Value::text),
        route(product),
        pricing(product),
        product.get("currentPrice").optional(Value::number),
        product.get("cost").orElse(0.0, Value::number));
  }

  private static Route route(Fields product) {
    if (product.has("unreserved")) {
      product.forbid(
          List.of("legs"),
          "The product has both legs of its own and unreserved rides.",
          "Keep the legs for a reserved seat, or the rides for an unreserved ticket.");
      return new Route.Unreserved(product.get("unreserved").list(ProductReader::ride));
    }
    Value legs = product.get("legs");
    if (!legs.isPresent()) {
      legs.reject("The product travels nowhere.", "Give its legs, or its unreserved rides.");
      return new Route.Reserved(List.of());
    }
    return new Route.Reserved(legs.list(Value::text));
  }

  private static Route.Ride ride(Value value) {
    Fields ride = value.fields(RIDE);
    return new Route.Ride(ride.get("legs").list(Value::text), ride.get("share").number());
  }

  private static Pricing pricing(Fields product) {
    if (!product.has("fares")) {
      return new Pricing.Range(
          product.get("minPrice").orElse(0.0, Value::number),
          product.get("maxPrice").orElse(Double.POSITIVE_INFINITY, Value::number));
    }
    product.forbid(
        List.of("minPrice", "maxPrice"),
        "The product has both fares and a price limit.",
        "Keep the fares, or the limits for any price between them.");
    List<Double> fares = product.get("fares").list(Value::number);
    if (fares.contains(Double.NaN)) {
      product.get("fares").markUnread();
    }
    return new Pricing.Fares(fares.stream().distinct().toList());
  }
}
