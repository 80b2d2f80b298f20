package farebox.engine.model;

import java.util.List;

/** What is for sale. */
public record Network(
    List<Service> services, List<Leg> legs, List<Product> products, PriceRules priceRules) {

  public Network {
    services = List.copyOf(services);
    legs = List.copyOf(legs);
    products = List.copyOf(products);
  }

  public Network withPriceRules(PriceRules others) {
    return new Network(services, legs, products, others);
  }
}
