package farebox.engine.forecast.exposure;

import farebox.engine.forecast.exposure.SalesLog.Sale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Replays a day's sales to find how full each product's fullest leg was at every moment. */
final class LoadHistory {
  /** The load of a leg that sold more than its seats, whose real limit is therefore unknown. */
  private static final double NEARLY_FULL = 0.999;

  private final int[] seats;
  private final int[][] resources;

  /** For each product, those that share a resource with it, itself included. */
  private final int[][] neighbours;

  private final int[] held;
  private final boolean[] oversold;
  private final Steps[] steps;
  private double[] beforeSale = new double[0];

  LoadHistory(Assortment assortment) {
    seats = new int[assortment.seats().size()];
    resources =
        assortment.products().stream()
            .map(item -> item.resources().stream().mapToInt(resource -> resource).toArray())
            .toArray(int[][]::new);
    List<List<Integer>> users =
        Stream.<List<Integer>>generate(ArrayList::new).limit(seats.length).toList();
    for (int product = 0; product < resources.length; product++) {
      for (int resource : resources[product]) {
        users.get(resource).add(product);
      }
    }
    neighbours =
        Arrays.stream(resources)
            .map(
                used ->
                    IntStream.of(used)
                        .flatMap(resource -> users.get(resource).stream().mapToInt(user -> user))
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    held = new int[seats.length];
    oversold = new boolean[seats.length];
    steps = Stream.generate(Steps::new).limit(resources.length).toArray(Steps[]::new);
  }

  void replay(List<Sale> sales, List<Integer> seatsOfDay) {
    Arrays.setAll(seats, seatsOfDay::get);
    Arrays.fill(held, 0);
    Arrays.fill(oversold, false);
    for (Sale sale : sales) {
      for (int resource : resources[sale.product()]) {
        held[resource] += sale.seats();
        oversold[resource] |= held[resource] > seats[resource];
      }
    }
    Arrays.fill(held, 0);
    for (int product = 0; product < steps.length; product++) {
      steps[product].clear();
      steps[product].add(Double.NEGATIVE_INFINITY, load(product));
    }
    beforeSale = new double[sales.size()];
    for (int at = 0; at < beforeSale.length; at++) {
      Sale sale = sales.get(at);
      beforeSale[at] = load(sale.product());
      for (int resource : resources[sale.product()]) {
        held[resource] += sale.seats();
      }
      for (int product : neighbours[sale.product()]) {
        steps[product].add(sale.time(), load(product));
      }
    }
  }

  /** A product's load after each sale on its legs. At 1 it is sold out. */
  Steps of(int product) {
    return steps[product];
  }

  /** The load that the day's sale of this number met. */
  double before(int sale) {
    return beforeSale[sale];
  }

  private double load(int product) {
    double fullest = 0;
    for (int resource : resources[product]) {
      double load =
          held[resource] < seats[resource]
              ? (double) held[resource] / seats[resource]
              : oversold[resource] ? NEARLY_FULL : 1;
      fullest = load > fullest ? load : fullest;
    }
    return fullest;
  }
}
