package farebox.engine.pricing;

import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The ways to make a journey on two shorter tickets, in the same cabin and on the same legs
 * (Hohberger, section 2.2.2).
 */
public final class Splits {

  /** Two products that together take the same seats as a third. */
  public record Split(int through, int first, int second) {}

  private record Seats(List<String> legs, String cabin) {}

  private final List<Split> all;
  private final int[][] byThrough;
  private final int[][] byPart;

  private Splits(List<Split> all, int products) {
    this.all = all;
    byThrough =
        Incidence.transpose(
            all.stream().map(split -> new int[] {split.through()}).toArray(int[][]::new), products);
    byPart =
        Incidence.transpose(
            all.stream()
                .map(split -> new int[] {split.first(), split.second()})
                .toArray(int[][]::new),
            products);
  }

  static Splits none(int products) {
    return new Splits(List.of(), products);
  }

  /** An unreserved ticket has no splits, and is part of none. */
  public static Splits among(List<Product> products) {
    List<Seats> seats =
        products.stream()
            .map(
                product ->
                    new Seats(
                        product.route() instanceof Route.Reserved reserved
                            ? reserved.legs()
                            : List.of(),
                        product.cabin()))
            .toList();
    Map<Seats, List<Integer>> bySeats =
        IntStream.range(0, seats.size()).boxed().collect(Collectors.groupingBy(seats::get));
    List<Split> found = new ArrayList<>();
    for (int through = 0; through < seats.size(); through++) {
      List<String> legs = seats.get(through).legs();
      String cabin = seats.get(through).cabin();
      for (int cut = 1; cut < legs.size(); cut++) {
        var before = new Seats(legs.subList(0, cut), cabin);
        var after = new Seats(legs.subList(cut, legs.size()), cabin);
        for (int first : bySeats.getOrDefault(before, List.of())) {
          for (int second : bySeats.getOrDefault(after, List.of())) {
            found.add(new Split(through, first, second));
          }
        }
      }
    }
    return new Splits(List.copyOf(found), products.size());
  }

  public List<Split> all() {
    return all;
  }

  public Split get(int index) {
    return all.get(index);
  }

  /** The splits in which a product is the through ticket. */
  public int[] of(int through) {
    return byThrough[through];
  }

  /** The splits in which a product is one of the two shorter tickets. */
  public int[] using(int part) {
    return byPart[part];
  }
}
