package farebox.engine.history;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What was sold. With a network, the names are the network's. Without one they are the export's,
 * and empty where it has no such column.
 *
 * @param service for a connection, its services joined by {@code " + "}
 * @param productIndex the product's position in the network, or {@link #NO_PRODUCT}
 */
public record Item(
    String product, String service, String from, String to, String cabin, int productIndex) {

  public static final int NO_PRODUCT = -1;

  /** A network's products, in its order. An unreserved ticket names no service. */
  public static List<Item> allOf(Network network) {
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    List<Item> items = new ArrayList<>();
    for (Product product : network.products()) {
      List<Leg> route = product.route().legsByRide().get(0).stream().map(legs::get).toList();
      String services =
          route.stream().map(Leg::service).distinct().collect(Collectors.joining(" + "));
      items.add(
          new Item(
              product.id(),
              product.route() instanceof Route.Reserved ? services : "",
              route.get(0).from(),
              route.get(route.size() - 1).to(),
              product.cabin(),
              items.size()));
    }
    return items;
  }

  /** A journey that belongs to no network. */
  public static Item of(String service, String from, String to) {
    return new Item("", service, from, to, "", NO_PRODUCT);
  }
}
