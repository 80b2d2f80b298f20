package farebox.engine.pricing;

import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The rules between products, as pairs in which one must cost at least a gap more than the other. A
 * pair that two others imply is left out (a transitive reduction), so a policy that closes products
 * keeps the pairs with prices for all, and hides the closed ones afterwards. Products on the same
 * legs in one cabin are paired both ways.
 */
public final class PriceOrder {

  /** {@code price[dearer] ≥ price[cheaper] + gap}. */
  public record Pair(int cheaper, int dearer, double gap) {}

  /** Says where a price goes that is asked to move to a target. */
  @FunctionalInterface
  interface Move {
    /** The product's new price, which may be the one that it has, or NaN to give up. */
    double to(int product, double target);
  }

  static final int UP = 1;
  static final int DOWN = -1;

  private record Place(Set<String> legs, String cabin) {}

  private final List<Product> products;
  private final List<Pair> pairs = new ArrayList<>();
  private final int[][] above;
  private final int[][] below;

  /** The network's products need not have passed any checks but their own. */
  public PriceOrder(Network network) {
    products = network.products();
    if (network.priceRules().longerNotCheaper()) {
      addLongerJourneys();
    }
    if (!network.priceRules().cabinGaps().isEmpty()) {
      addCabinGaps(network.priceRules().cabinGaps());
    }
    above = pairsBy(Pair::cheaper);
    below = pairsBy(Pair::dearer);
  }

  private int[][] pairsBy(ToIntFunction<Pair> side) {
    return Incidence.transpose(
        pairs.stream().map(pair -> new int[] {side.applyAsInt(pair)}).toArray(int[][]::new),
        products.size());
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

  public List<Pair> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  public Pair pair(int index) {
    return pairs.get(index);
  }

  /** The pairs in which a product is the cheaper. */
  public int[] above(int product) {
    return above[product];
  }

  /** The pairs in which a product is the dearer. */
  public int[] below(int product) {
    return below[product];
  }

  /**
   * The lowest allowed prices that keep the rules. Each rule only pushes a price up, so they are
   * found by starting every product at its lowest price. Where no prices keep the rules, some pair
   * is left broken.
   */
  public double[] lowestPrices() {
    double[] prices =
        products.stream().mapToDouble(product -> product.pricing().lowest()).toArray();
    raiseAll(
        prices,
        (product, target) -> {
          Pricing allowed = products.get(product).pricing();
          return Pricing.exceeds(target, prices[product])
                  && !Pricing.exceeds(target, allowed.highest())
              ? allowed.atLeast(target)
              : prices[product];
        });
    return prices;
  }

  /** Raises prices until all rules hold, as far as the moves allow. */
  void raiseAll(double[] prices, Move move) {
    for (int product = 0; product < prices.length; product++) {
      pushNeighbours(prices, product, UP, move);
    }
  }

  /** Moves one price and then all that the rules tie to it. Returns false if a move gave up. */
  boolean push(double[] prices, int product, double target, int direction, Move move) {
    double price = move.to(product, target);
    if (!(direction * (price - prices[product]) > 0)) {
      return !Double.isNaN(price);
    }
    prices[product] = price;
    return pushNeighbours(prices, product, direction, move);
  }

  boolean pushNeighbours(double[] prices, int product, int direction, Move move) {
    for (int index : direction == UP ? above[product] : below[product]) {
      Pair pair = pairs.get(index);
      int other = direction == UP ? pair.dearer() : pair.cheaper();
      if (!push(prices, other, prices[product] + direction * pair.gap(), direction, move)) {
        return false;
      }
    }
    return true;
  }
}
