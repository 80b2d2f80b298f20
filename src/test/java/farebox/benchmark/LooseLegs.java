package farebox.benchmark;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import java.util.List;

/** Makes a line small enough to solve exactly. No policy on the real line can expect more. */
final class LooseLegs {

  private LooseLegs() {}

  /** A journey that touches one of the first legs takes no seat beyond them. */
  static Scenario afterFirst(int tightLegs, Scenario line) {
    Network network = line.network();
    List<String> tight = network.legs().stream().limit(tightLegs).map(Leg::id).toList();
    List<Product> products = network.products().stream().map(one -> cut(one, tight)).toList();
    return line.withNetwork(
        new Network(network.services(), network.legs(), products, network.priceRules()));
  }

  private static Product cut(Product product, List<String> tight) {
    List<String> kept =
        ((Route.Reserved) product.route()).legs().stream().filter(tight::contains).toList();
    return kept.isEmpty()
        ? product
        : new Product(product.id(), product.cabin(), new Route.Reserved(kept), product.pricing());
  }
}
