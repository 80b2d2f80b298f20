package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.Scenario;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For each sale at a product's own fare: that fare's step, and the load and time that it met. */
final class StepsPaid {

  private static final double HALF_A_CENT = 0.005;
  private static final double USUAL_RISE = 0.2;

  /**
   * A price in a range is one of the operator's steps if this share of a product's sales paid it.
   */
  private static final double COMMON = 0.02;

  /** Lets a load of exactly a step count as having reached it, despite rounding. */
  private static final double EPSILON = 1e-9;

  private static final int MAX_STEPS = 50;

  private record Change(double time, int row, int seats) {}

  private final SalesHistory history;
  private final Sales sales;
  private final Supply supply;
  private final double rise;
  private final int[] products;
  private final int[] steps;
  private final double[] loads;
  private final double[] daysLeft;
  private int size;

  StepsPaid(Scenario scenario, SalesHistory history) {
    this.history = history;
    sales = history.sales();
    supply = CompiledScenario.of(scenario).supply();
    products = new int[sales.size()];
    steps = new int[sales.size()];
    loads = new double[sales.size()];
    daysLeft = new double[sales.size()];
    int[] rows =
        IntStream.range(0, sales.size())
            .filter(row -> productOf(row) != Item.NO_PRODUCT && sales.seats(row) > 0)
            .toArray();
    rise = usualRise(rows);
    var clock =
        new SalesClock(
            scenario.network(), LocalDays.dateTime(history.asOf()).atZone(ZoneOffset.UTC), null);
    Arrays.stream(rows)
        .boxed()
        .collect(Collectors.groupingBy(sales::travelDay))
        .values()
        .forEach(day -> replay(day, clock));
  }

  private int productOf(int row) {
    return history.items().get(sales.item(row)).productIndex();
  }

  /** The median ratio of neighbouring common prices, among the products without a list of fares. */
  private double usualRise(int[] rows) {
    Map<Integer, TreeMap<Double, Integer>> counts = new HashMap<>();
    for (int row : rows) {
      if (supply.fares(productOf(row)).length == 0 && sales.price(row) > 0) {
        counts
            .computeIfAbsent(productOf(row), product -> new TreeMap<>())
            .merge(sales.price(row), 1, Integer::sum);
      }
    }
    List<Double> rises = new ArrayList<>();
    for (TreeMap<Double, Integer> paid : counts.values()) {
      int all = paid.values().stream().mapToInt(count -> count).sum();
      double[] common =
          paid.entrySet().stream()
              .filter(price -> price.getValue() >= COMMON * all)
              .mapToDouble(Map.Entry::getKey)
              .toArray();
      IntStream.range(1, common.length).forEach(at -> rises.add(common[at] / common[at - 1] - 1));
    }
    Collections.sort(rises);
    return rises.isEmpty()
        ? USUAL_RISE
        : Math.max(1, Math.min(1000, Math.round(100 * rises.get(rises.size() / 2)))) / 100.0;
  }

  private void replay(List<Integer> rows, SalesClock clock) {
    List<Change> changes = new ArrayList<>();
    for (int row : rows) {
      changes.add(new Change(sales.bookedAt(row), row, sales.seats(row)));
      if (sales.isCancelled(row)) {
        changes.add(new Change(sales.cancelledAt(row), row, -sales.seats(row)));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::time));
    int[] held = new int[supply.resourceCount()];
    for (Change change : changes) {
      int product = productOf(change.row());
      double load = 0;
      for (int resource : supply.resourcesOf(product)) {
        load = Math.max(load, (double) held[resource] / Math.max(1, supply.capacity(resource)));
        held[resource] += change.seats();
      }
      int step = stepOf(product, sales.price(change.row()));
      if (change.seats() > 0 && step >= 0) {
        double booked =
            change.time() + (sales.timing() == Timing.DATE ? clock.leavesAt(product) : 0);
        products[size] = product;
        steps[size] = step;
        loads[size] = Math.min(1, load + EPSILON);
        daysLeft[size++] =
            Math.max(
                EPSILON,
                sales.travelDay(change.row()) + clock.leavesAt(product) - booked - EPSILON);
      }
    }
  }

  /** Negative for a price that is no step of the product's, such as one with a discount. */
  private int stepOf(int product, double price) {
    double[] fares = supply.fares(product);
    if (fares.length > 0) {
      return IntStream.range(0, fares.length)
          .filter(step -> Math.abs(fares[step] - price) < HALF_A_CENT)
          .findFirst()
          .orElse(-1);
    }
    double first = LoadStepsPolicy.firstPrice(supply.product(product));
    return first > 0 && price > 0
        ? (int) Math.min(MAX_STEPS, Math.round(Math.log(price / first) / Math.log1p(rise)))
        : -1;
  }

  int size() {
    return size;
  }

  double rise() {
    return rise;
  }

  int topStep() {
    return Arrays.stream(steps, 0, size).max().orElse(0);
  }

  int step(int sale) {
    return steps[sale];
  }

  /** Whether a sale's product has fares enough to show that a step was reached. */
  boolean canShow(int sale, int step) {
    int fares = supply.fares(products[sale]).length;
    return fares == 0 || step < fares;
  }

  /** Whether a sale paid what its product costs on a step. */
  boolean agrees(int sale, int step) {
    return step == steps[sale] || (step > steps[sale] && !canShow(sale, steps[sale] + 1));
  }

  double load(int sale) {
    return loads[sale];
  }

  double daysLeft(int sale) {
    return daysLeft[sale];
  }
}
