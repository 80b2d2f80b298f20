package farebox.engine.pricing;

import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.numeric.Incidence;
import farebox.engine.pricing.PriceOrder.Pair;
import java.util.ArrayList;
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
    // Numbers the legs of each cabin.
    Map<String, Map<String, Integer>> numbers = new HashMap<>();
    int count = 0;
    int[][] seats = new int[products.size()][];
    for (int product = 0; product < seats.length; product++) {
      List<String> legs = legsOf(products.get(product));
      Map<String, Integer> inCabin =
          numbers.computeIfAbsent(products.get(product).cabin(), cabin -> new HashMap<>());
      seats[product] = new int[legs.size()];
      for (int at = 0; at < legs.size(); at++) {
        Integer known = inCabin.putIfAbsent(legs.get(at), count);
        seats[product][at] = known == null ? count++ : known;
      }
    }
    int[][] productsOn = Incidence.transpose(seats, count);
    for (int product = 0; product < seats.length; product++) {
      if (seats[product].length > 0) {
        addLongerJourneys(product, productsOn[seats[product][0]], seats);
      }
    }
  }

  private void addLongerJourneys(int product, int[] candidates, int[][] seats) {
    int[] own = seats[product];
    List<Integer> covering = new ArrayList<>();
    for (int other : candidates) {
      if (other != product && includes(seats[other], own)) {
        covering.add(other);
      }
    }
    for (int dearer : covering) {
      if (!anyBetween(own, seats[dearer], covering, seats)) {
        pairs.add(new Pair(product, dearer, 0));
      }
    }
  }

  /** Whether a third journey lies between two, so that its two pairs imply theirs. */
  private static boolean anyBetween(
      int[] own, int[] longer, List<Integer> covering, int[][] seats) {
    for (int other : covering) {
      int[] between = seats[other];
      if (between.length > own.length
          && between.length < longer.length
          && includes(longer, between)) {
        return true;
      }
    }
    return false;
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
