package farebox.engine.forecast.exposure;

import farebox.engine.history.Item;
import farebox.engine.model.Cabin;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a history's rows are about: products, their services and the seats that they share.
 *
 * @param seats of each resource, which is a cabin on a leg; {@link #UNLIMITED} where unknown
 */
public record Assortment(List<String> services, List<Entry> products, List<Integer> seats) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * One product.
   *
   * @param service that of its first leg
   * @param journey its two stops, which name its market
   */
  public record Entry(
      String id,
      int service,
      String journey,
      String cabin,
      List<Integer> resources,
      Pricing pricing) {}

  private record Resource(String leg, String cabin) {}

  /** Numbers services and products as the network does. */
  public static Assortment of(Network network) {
    Map<String, Integer> services = new HashMap<>();
    network.services().forEach(service -> services.put(service.id(), services.size()));
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    Map<Resource, Integer> resources = new HashMap<>();
    for (Leg leg : network.legs()) {
      for (Cabin cabin : leg.cabins()) {
        resources.put(new Resource(leg.id(), cabin.name()), resources.size());
      }
    }
    List<Entry> products = new ArrayList<>();
    for (Product product : network.products()) {
      List<String> route = legsOf(product);
      Leg first = Objects.requireNonNull(legs.get(route.get(0)));
      products.add(
          new Entry(
              product.id(),
              Objects.requireNonNull(services.get(first.service())),
              journey(
                  first.from(), Objects.requireNonNull(legs.get(route.get(route.size() - 1))).to()),
              product.cabin(),
              route.stream()
                  .filter(leg -> product.route() instanceof Route.Reserved)
                  .map(leg -> resources.get(new Resource(leg, product.cabin())))
                  .filter(Objects::nonNull)
                  .toList(),
              product.pricing()));
    }
    return new Assortment(
        network.services().stream().map(service -> service.id()).toList(),
        products,
        seatsOf(network));
  }

  /** A network's seats, by resource. */
  static List<Integer> seatsOf(Network network) {
    return network.legs().stream()
        .flatMap(leg -> leg.cabins().stream())
        .map(cabin -> cabin.sellable())
        .toList();
  }

  /** The things that an export names. Where it names no services, each is a service of its own. */
  public static Assortment of(List<Item> items) {
    Map<String, Integer> services = new LinkedHashMap<>();
    List<Entry> products = new ArrayList<>();
    for (Item item : items) {
      String id =
          item.product().isEmpty()
              ? Stream.of(item.service(), journey(item.from(), item.to()), item.cabin())
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining(" "))
              : item.product();
      int service =
          services.computeIfAbsent(
              item.service().isEmpty() ? id : item.service(), added -> services.size());
      products.add(
          new Entry(
              id,
              service,
              item.from().isEmpty() && item.to().isEmpty() ? id : journey(item.from(), item.to()),
              item.cabin(),
              List.of(service),
              Pricing.Range.ANY));
    }
    return new Assortment(
        List.copyOf(services.keySet()), products, Collections.nCopies(services.size(), UNLIMITED));
  }

  private static String journey(String from, String to) {
    return from.isEmpty() || to.isEmpty() ? from + to : from + " – " + to;
  }

  private static List<String> legsOf(Product product) {
    return product.route() instanceof Route.Reserved reserved
        ? reserved.legs()
        : ((Route.Unreserved) product.route()).rides().get(0).legs();
  }

  public Entry product(int product) {
    return products.get(product);
  }
}
