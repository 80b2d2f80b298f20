package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.model.Pricing;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The rules of one part on one date. A rule that moves a price takes along those that the
 * scenario's price rules tie to it, so where two rules conflict, the later prevails.
 */
final class PartRules {

  /** Lets a load of exactly a rule's count as having reached it, despite rounding. */
  private static final double EPSILON = 1e-9;

  /** A rule, and the part's products that it is for, in ascending order. */
  record Entry(FareRule rule, int[] products) {
    boolean isFor(int product) {
      return Arrays.binarySearch(products, product) >= 0;
    }

    boolean isDue(long daysAhead) {
      return rule.withinDays() == null || daysAhead <= rule.withinDays();
    }

    boolean isReached(double load) {
      return rule.loadAtLeast() == null || load + EPSILON >= rule.loadAtLeast();
    }
  }

  private final List<Entry> entries;
  private final long daysAhead;
  private final CompiledScenario scenario;
  private final Supply supply;
  private final PriceLimits limits;

  /** Takes the calendar days from tonight to the travel date. */
  PartRules(List<Entry> entries, long daysAhead, CompiledScenario scenario) {
    this.entries = entries;
    this.daysAhead = daysAhead;
    this.scenario = scenario;
    supply = scenario.supply();
    limits = PriceLimits.inCoins(scenario);
  }

  /** Whether a rule is for a product tonight, now or once more seats have gone. */
  boolean rulesTonight(int product) {
    return entries.stream().anyMatch(entry -> entry.isDue(daysAhead) && entry.isFor(product));
  }

  /**
   * What the policy charged where tonight's rules made a price of it. Limits that follow from
   * earlier prices must allow for this, or a rise would be applied to itself night after night.
   */
  double undo(int product, double price, SalesState sales) {
    double before = price;
    for (int at = entries.size() - 1; at >= 0; at--) {
      Entry entry = entries.get(at);
      if (entry.isDue(daysAhead) && entry.isFor(product) && entry.isReached(load(product, sales))) {
        before = entry.rule().undo(before, pricing(product));
      }
    }
    return before;
  }

  /** Tonight's controls with the rules applied, and none below a floor that the state has. */
  Controls applyTo(Controls planned, SalesState sales) {
    int[] seatsNow = new int[supply.productCount()];
    Arrays.setAll(seatsNow, product -> planned.seatsNow(supply, sales, product));
    return planned.revised(
        scenario,
        sales,
        seatsAtWhichRulesStart(sales, seatsNow),
        (prices, seatsLeft) -> {
          apply(
              prices,
              daysAhead,
              product -> load(product, sales, Math.max(0, seatsNow[product] - seatsLeft)));
          Arrays.setAll(prices, product -> Math.max(prices[product], sales.priceFloor(product)));
        });
  }

  /** Changes the prices of a state that is so many nights from tonight. */
  void applyTo(double[] prices, SalesState sales, int nightsLater) {
    if (!entries.isEmpty()) {
      apply(prices, daysAhead - nightsLater, product -> load(product, sales));
    }
  }

  private void apply(double[] prices, long days, IntToDoubleFunction loadOf) {
    // A closed product counts as at its lowest price, where it pushes no other up.
    double[] tied =
        Arrays.stream(prices).map(price -> price == Pricing.CLOSED ? 0 : price).toArray();
    limits.round(tied);
    follow(prices, tied);
    for (Entry entry : entries) {
      if (entry.isDue(days)) {
        int[] moved =
            Arrays.stream(entry.products())
                .filter(product -> loadOf.applyAsDouble(product) < 1)
                .filter(product -> entry.isReached(loadOf.applyAsDouble(product)))
                .toArray();
        move(entry.rule(), moved, prices, tied);
        follow(prices, tied);
      }
    }
  }

  /** Cuts come first, so that where a rule's own prices cannot all be kept, none is too low. */
  private void move(FareRule rule, int[] products, double[] prices, double[] tied) {
    double[] before = tied.clone();
    for (int product : products) {
      prices[product] = rule.applyTo(prices[product], pricing(product));
      if (prices[product] < before[product]) {
        limits.lower(tied, product, prices[product]);
      }
    }
    for (int product : products) {
      if (prices[product] != Pricing.CLOSED && prices[product] > before[product]) {
        limits.raise(tied, product, prices[product]);
      }
    }
    limits.round(tied);
  }

  private static void follow(double[] prices, double[] tied) {
    Arrays.setAll(
        prices, product -> prices[product] == Pricing.CLOSED ? Pricing.CLOSED : tied[product]);
  }

  /** The seats left at which some product reaches the load of one of its rules. */
  private IntStream seatsAtWhichRulesStart(SalesState sales, int[] seatsNow) {
    IntStream.Builder starts = IntStream.builder();
    for (Entry entry : entries) {
      for (int product : entry.products()) {
        if (!supply.isUnreserved(product)) {
          IntStream.range(0, seatsNow[product])
              .filter(gone -> entry.isReached(load(product, sales, gone)))
              .findFirst()
              .ifPresent(gone -> starts.add(seatsNow[product] - gone));
        }
      }
    }
    return starts.build();
  }

  private double load(int product, SalesState sales) {
    return load(product, sales, 0);
  }

  /** The load of a product's fullest leg, once so many more of its seats have gone. */
  private double load(int product, SalesState sales, int gone) {
    double load = 0;
    for (int resource : supply.resourcesOf(product)) {
      int seats = supply.capacity(resource);
      load = Math.max(load, seats == 0 ? 1 : (sales.seatsSold(resource) + gone) / (double) seats);
    }
    return load;
  }

  private Pricing pricing(int product) {
    return supply.product(product).pricing();
  }
}
