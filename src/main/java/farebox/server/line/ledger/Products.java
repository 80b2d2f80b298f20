package farebox.server.line.ledger;

import farebox.engine.history.Item;
import farebox.engine.history.Successors;
import farebox.engine.model.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The items that the product ids in a departure's rows stand for. */
final class Products {

  private final List<Item> items;
  private final Map<String, Item> byId;

  Products(Network network) {
    items = Item.allOf(network);
    byId = items.stream().collect(Collectors.toMap(Item::product, item -> item));
  }

  /** The products of one network, each as the item that continues it in another. */
  Products(Network network, Network other) {
    items = Item.allOf(other);
    byId = new HashMap<>();
    var successors = new Successors(network, other);
    network
        .products()
        .forEach(old -> successors.of(old.id()).ifPresent(item -> byId.put(old.id(), item)));
  }

  int count() {
    return items.size();
  }

  /** A product that a change of timetable has withdrawn is an item without a product's number. */
  Item of(String id) {
    Item item = byId.get(id);
    return item == null ? new Item(id, "", "", "", "", Item.NO_PRODUCT) : item;
  }
}
