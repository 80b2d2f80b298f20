package farebox.engine.pricing;

import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.numeric.Incidence;
import farebox.engine.pricing.PriceOrder.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the pairs of products that {@code longerNotCheaper} and the cabin gaps tie together. */
final class RulePairs {

  private record Place(Set<String> legs, String cabin) {}

  private final List<Product> products;
  private final List<Pair> pairs = new ArrayList<>();

  private RulePairs(List<Product> products) {
    this.products = products;
  }

  static List<Pair> of(Network network) {
    var found = new RulePairs(network.products());
    if (network.priceRules().longerNotCheaper()) {
      found.addLongerJourneys();
    }
    if (!network.priceRules().cabinGaps().isEmpty()) {
      found.addCabinGaps(network.priceRules().cabinGaps());
    }
    return List.copyOf(found.pairs);
  }

  private void addLongerJourneys() {
    Map<Place, Integer> numbers = new HashMap<>();
    int[][] seats =
        products.stream()
            .map(
                product ->
                    legsOf(product).stream()
                        .mapToInt(
                            leg ->
                                numbers.computeIfAbsent(
                                    new Place(Set.of(leg), product.cabin()),
                                    place -> numbers.size()))
                        .toArray())
            .toArray(int[][]::new);
    int[][] productsOn = Incidence.transpose(seats, numbers.size());
    for (int product = 0; product < seats.length; product++) {
      if (seats[product].length > 0) {
        addLongerJourneys(product, productsOn[seats[product][0]], seats);
      }
    }
  }

  private void addLongerJourneys(int product, int[] candidates, int[][] seats) {
    int[] own = seats[product];
    int[] covering =
        Arrays.stream(candidates)
            .filter(other -> other != product && includes(seats[other], own))
            .toArray();
    for (int dearer : covering) {
      int[] longer = seats[dearer];
      boolean implied =
          longer.length > own.length + 1
              && Arrays.stream(covering)
                  .mapToObj(other -> seats[other])
                  .anyMatch(
                      between ->
                          between.length > own.length
                              && between.length < longer.length
                              && includes(longer, between));
      if (!implied) {
        pairs.add(new Pair(product, dearer, 0));
      }
    }
  }

  /** None for an unreserved ticket, which the rules leave out. */
  private static List<String> legsOf(Product product) {
    return product.route() instanceof Route.Reserved reserved ? reserved.legs() : List.of();
  }

  private static boolean includes(int[] all, int[] some) {
    int found = 0;
    for (int wanted : some) {
      for (int resource : all) {
        if (resource == wanted) {
          found++;
          break;
        }
      }
    }
    return found == some.length;
  }

  private void addCabinGaps(List<PriceRules.CabinGap> gaps) {
    Map<Place, List<Integer>> byPlace = new LinkedHashMap<>();
    for (int index = 0; index < products.size(); index++) {
      Product product = products.get(index);
      if (product.route() instanceof Route.Reserved reserved) {
        byPlace
            .computeIfAbsent(
                new Place(Set.copyOf(reserved.legs()), product.cabin()), place -> new ArrayList<>())
            .add(index);
      }
    }
    for (PriceRules.CabinGap gap : gaps) {
      byPlace.forEach(
          (place, lower) -> {
            if (place.cabin().equals(gap.lower())) {
              for (int dearer :
                  byPlace.getOrDefault(new Place(place.legs(), gap.higher()), List.of())) {
                lower.forEach(cheaper -> pairs.add(new Pair(cheaper, dearer, gap.gap())));
              }
            }
          });
    }
  }
}
