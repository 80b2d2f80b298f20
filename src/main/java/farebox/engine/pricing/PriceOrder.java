package farebox.engine.pricing;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The rules between products, as pairs in which one must cost at least a gap more than the other. A
 * pair that two others imply is left out (a transitive reduction), so a policy that closes products
 * keeps the pairs with prices for all, and hides the closed ones afterwards. Products on the same
 * legs in one cabin are paired both ways.
 */
public final class PriceOrder {

  /** {@code price[dearer] ≥ price[cheaper] + gap}. */
  public record Pair(int cheaper, int dearer, double gap) {}

  private record Place(Set<String> legs, String cabin) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final int[][] above;
  private final int[][] below;

  public PriceOrder(CompiledScenario scenario) {
    Supply supply = scenario.supply();
    if (scenario.priceRules().longerNotCheaper()) {
      IntStream.range(0, supply.productCount())
          .forEach(product -> addLongerJourneys(supply, product));
    }
    if (!scenario.priceRules().cabinGaps().isEmpty()) {
      addCabinGaps(supply, scenario.priceRules().cabinGaps());
    }
    above = pairsBy(Pair::cheaper, supply.productCount());
    below = pairsBy(Pair::dearer, supply.productCount());
  }

  private int[][] pairsBy(ToIntFunction<Pair> side, int products) {
    return Incidence.transpose(
        pairs.stream().map(pair -> new int[] {side.applyAsInt(pair)}).toArray(int[][]::new),
        products);
  }

  private void addLongerJourneys(Supply supply, int product) {
    if (supply.isUnreserved(product)) {
      return;
    }
    int[] resources = supply.resourcesOf(product);
    int[] covering =
        Arrays.stream(supply.productsOn(resources[0]))
            .filter(other -> other != product && includes(supply.resourcesOf(other), resources))
            .toArray();
    for (int dearer : covering) {
      int[] longer = supply.resourcesOf(dearer);
      boolean implied =
          Arrays.stream(covering)
              .mapToObj(supply::resourcesOf)
              .anyMatch(
                  between ->
                      between.length > resources.length
                          && between.length < longer.length
                          && includes(longer, between));
      if (!implied) {
        pairs.add(new Pair(product, dearer, 0));
      }
    }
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

  private void addCabinGaps(Supply supply, List<PriceRules.CabinGap> gaps) {
    Map<Place, List<Integer>> products = new LinkedHashMap<>();
    for (int index = 0; index < supply.productCount(); index++) {
      Product product = supply.product(index);
      if (product.route() instanceof Route.Reserved reserved) {
        products
            .computeIfAbsent(
                new Place(Set.copyOf(reserved.legs()), product.cabin()), place -> new ArrayList<>())
            .add(index);
      }
    }
    for (PriceRules.CabinGap gap : gaps) {
      products.forEach(
          (place, lower) -> {
            if (place.cabin().equals(gap.lower())) {
              for (int dearer :
                  products.getOrDefault(new Place(place.legs(), gap.higher()), List.of())) {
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
}
