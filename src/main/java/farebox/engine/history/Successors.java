package farebox.engine.history;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Which product of one timetable continues each product of another. It is the one for the same
 * journey and cabin that has the same id, or else the same service, or else is on a new service
 * that leaves within the hour.
 */
public final class Successors {

  private static final int MAX_MINUTES_RETIMED = 60;

  private record Journey(String from, String to, String cabin) {
    static Journey of(Item item) {
      return new Journey(item.from(), item.to(), item.cabin());
    }
  }

  private final Map<String, Item> byOldProduct = new HashMap<>();

  public Successors(Network before, Network after) {
    List<Item> old = Item.allOf(before);
    Map<Journey, List<Item>> candidates =
        Item.allOf(after).stream().collect(Collectors.groupingBy(Journey::of));
    Set<String> oldServices = old.stream().map(Item::service).collect(Collectors.toSet());
    double[] oldTimes = minutes(before);
    double[] newTimes = minutes(after);
    for (Item item : old) {
      List<Item> alike = candidates.getOrDefault(Journey.of(item), List.of());
      ToDoubleFunction<Item> retimed =
          other -> Math.abs(newTimes[other.productIndex()] - oldTimes[item.productIndex()]);
      alike.stream()
          .filter(other -> other.product().equals(item.product()))
          .findFirst()
          .or(
              () ->
                  alike.stream()
                      .filter(other -> other.service().equals(item.service()))
                      .findFirst())
          .or(
              () ->
                  alike.stream()
                      .filter(other -> !oldServices.contains(other.service()))
                      .filter(other -> retimed.applyAsDouble(other) <= MAX_MINUTES_RETIMED)
                      .min(Comparator.comparingDouble(retimed)))
          .ifPresent(successor -> byOldProduct.put(item.product(), successor));
    }
  }

  /** Empty if the product has been withdrawn. */
  public Optional<Item> of(String oldProduct) {
    return Optional.ofNullable(byOldProduct.get(oldProduct));
  }

  /** When each product's first leg leaves; NaN where the timetable is silent. */
  private static double[] minutes(Network network) {
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    return network.products().stream()
        .map(
            product -> Objects.requireNonNull(legs.get(product.route().legsByRide().get(0).get(0))))
        .mapToDouble(leg -> leg.departs() == null ? Double.NaN : leg.departs().minutes())
        .toArray();
  }
}
