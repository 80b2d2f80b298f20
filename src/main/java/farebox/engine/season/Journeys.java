package farebox.engine.season;

import farebox.engine.history.Item;
import farebox.engine.model.Fault;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which products a rule is for, in the network's own names. A null matches everything.
 *
 * @param service matches each product that uses it, so also a connection
 * @param from where the passenger boards, and not merely a stop on the way
 * @param product a product's id
 */
public record Journeys(
    @Nullable String service,
    @Nullable String from,
    @Nullable String to,
    @Nullable String cabin,
    @Nullable String product) {

  public static final Journeys ALL = new Journeys(null, null, null, null, null);

  public static Journeys ofService(String service) {
    return new Journeys(service, null, null, null, null);
  }

  public static Journeys ofProduct(String product) {
    return new Journeys(null, null, null, null, product);
  }

  /** The positions of the products that match. */
  public BitSet productsIn(Network network) {
    return productsIn(network, Item.allOf(network));
  }

  /** The same, for a caller that has the network's items at hand. */
  public BitSet productsIn(Network network, List<Item> items) {
    Set<String> legs =
        network.legs().stream()
            .filter(leg -> matches(service, leg.service()))
            .map(Leg::id)
            .collect(Collectors.toSet());
    var found = new BitSet();
    for (Item item : items) {
      if (matches(product, item.product())
          && matches(from, item.from())
          && matches(to, item.to())
          && matches(cabin, item.cabin())
          && network.products().get(item.productIndex()).route().legsByRide().stream()
              .flatMap(List::stream)
              .anyMatch(legs::contains)) {
        found.set(item.productIndex());
      }
    }
    return found;
  }

  /** Why these are no products of a network. A fault's place is the component that is to blame. */
  public List<Fault> faultsIn(Network network) {
    List<Item> items = Item.allOf(network);
    List<Fault> faults =
        Stream.of(
                unknown(
                    "service", "service", service, network.services().stream().map(Service::id)),
                unknown("from", "journey from", from, items.stream().map(Item::from)),
                unknown("to", "journey to", to, items.stream().map(Item::to)),
                unknown("cabin", "cabin", cabin, items.stream().map(Item::cabin)),
                unknown("product", "product", product, items.stream().map(Item::product)))
            .flatMap(Optional::stream)
            .toList();
    return faults.isEmpty() && productsIn(network, items).isEmpty()
        ? List.of(
            new Fault(
                "journeys",
                "The network has no " + inWords() + ".",
                "Check the direction, or leave out a condition."))
        : faults;
  }

  private static Optional<Fault> unknown(
      String place, String noun, @Nullable String name, Stream<String> names) {
    List<String> known = names.distinct().toList();
    return name == null || known.contains(name)
        ? Optional.empty()
        : Optional.of(
            new Fault(
                place,
                "There is no " + noun + " " + Wording.quoted(name) + ".",
                Spelling.remedy(name, known)));
  }

  /** As in "standard fares from Ashby on V3". */
  public String inWords() {
    return (cabin == null ? "fares" : cabin + " fares")
        + (product == null ? "" : " of " + product)
        + (from == null ? "" : " from " + from)
        + (to == null ? "" : " to " + to)
        + (service == null ? "" : " on " + service);
  }

  private static boolean matches(@Nullable String wanted, String name) {
    return wanted == null || wanted.equals(name);
  }
}
