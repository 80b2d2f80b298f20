package farebox.engine.explain;

import farebox.engine.compiled.Supply;
import farebox.engine.model.Cabin;
import farebox.engine.model.Leg;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A product as a traveller knows it.
 *
 * @param departs empty where there is no time, as on an unreserved ticket
 * @param services the trains in travel order; empty for an unreserved ticket
 */
public record Journey(
    int product, String id, String from, String to, String departs, String services, String cabin) {

  public static Journey of(Supply supply, int product) {
    boolean reserved = !supply.isUnreserved(product);
    int[] resources =
        reserved ? supply.resourcesOf(product) : supply.rides(product).get(0).resources();
    List<Leg> legs = Arrays.stream(resources).mapToObj(at -> supply.resource(at).leg()).toList();
    Leg first = legs.get(0);
    return new Journey(
        product,
        supply.product(product).id(),
        first.from(),
        legs.get(legs.size() - 1).to(),
        reserved && first.departs() != null ? first.departs().toString() : "",
        reserved
            ? legs.stream().map(Leg::service).distinct().collect(Collectors.joining(" + "))
            : "",
        supply.product(product).cabin());
  }

  /** The products that have every word of a search in their id, stops, time, trains or cabin. */
  public static List<Journey> matching(Supply supply, String search) {
    List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
    return IntStream.range(0, supply.productCount())
        .mapToObj(product -> of(supply, product))
        .filter(journey -> words.stream().allMatch(journey.searchable()::contains))
        .toList();
  }

  private String searchable() {
    return String.join(" ", id, from, to, departs, services, cabin).toLowerCase(Locale.ROOT);
  }

  /** Such as "Ash → Birch, 18:05, first". */
  public String name() {
    return from
        + " → "
        + to
        + (departs.isEmpty() ? "" : ", " + departs)
        + (cabin.equals(Cabin.STANDARD) ? "" : ", " + cabin);
  }
}
