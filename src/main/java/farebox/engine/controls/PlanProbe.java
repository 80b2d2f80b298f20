package farebox.engine.controls;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * Asks a plan what it would charge as the seats go. On a copy of the state it sells one ticket
 * after another, in the proportions that are expected, and notes each product's price against its
 * seats left. It needs nothing of a plan but its control, so it serves every policy.
 */
final class PlanProbe {
  /** Every price is read after each of the first sales, and then ever less often. */
  private static final int SALES_READ_SINGLY = 25;

  /** A product that is not expected to sell still gets this share of the mean product's sales. */
  private static final double MIN_SHARE = 0.05;

  /** A product's next sale on the path, as a multiple of the sales expected. */
  private record Turn(int product, double at) {}

  private final CompiledScenario scenario;
  private final Supply supply;
  private final SalesDesk desk;
  private final DemandClock clock;
  private final double from;
  private final double until;
  private final List<NestedFares> steps;

  PlanProbe(CompiledScenario scenario, ControlSource plan, SalesState sales, double until) {
    this.scenario = scenario;
    this.until = until;
    supply = scenario.supply();
    desk = new SalesDesk(scenario, plan, Inventory.snapshot(scenario, sales));
    clock = new DemandClock(scenario);
    from = sales.daysLeft();
    steps =
        IntStream.range(0, supply.productCount())
            .mapToObj(
                product ->
                    new NestedFares(
                        supply.product(product).pricing(),
                        seatsLeft(product),
                        seatsLeft(product) - Controls.seatsLeft(supply, desk.sales(), product)))
            .toList();
  }

  /** By product. */
  List<NestedFares> run() {
    double[] expected = expectedSales();
    double total = Arrays.stream(expected).sum();
    read(0, total);
    if (Controls.mayFollowSeats(scenario.priceRules())) {
      sellOut(expected, total);
    }
    return steps;
  }

  private void sellOut(double[] expected, double total) {
    double least = Math.max(Double.MIN_NORMAL, MIN_SHARE * total / expected.length);
    Arrays.setAll(expected, product -> total > 0 ? Math.max(least, expected[product]) : 1);
    var turns =
        new PriorityQueue<>(Comparator.comparingDouble(Turn::at).thenComparingInt(Turn::product));
    IntStream.range(0, expected.length)
        .filter(product -> !supply.isUnreserved(product))
        .forEach(product -> turns.add(new Turn(product, 0.5 / expected[product])));
    int sold = 0;
    int nextRead = 1;
    while (!turns.isEmpty()) {
      Turn turn = turns.remove();
      // Each leg keeps its last seat, so that every product still has a price.
      if (desk.sales().fits(turn.product(), 2)) {
        desk.sell(turn.product(), 1);
        turns.add(new Turn(turn.product(), turn.at() + 1 / expected[turn.product()]));
        if (++sold == nextRead) {
          read(sold, total);
          nextRead += 1 + sold / SALES_READ_SINGLY;
        }
      }
    }
    read(sold, total);
  }

  /** Moves to the time at which so many sales are most likely to have been made, and reads on. */
  private void read(int sold, double expected) {
    double passed = (sold + 1) / (Math.max(sold, expected) + 2);
    double customers = (1 - passed) * customersLeft(from) + passed * customersLeft(until);
    desk.advanceTo(Math.max(Math.nextUp(until), Math.min(from, clock.daysLeftWith(customers))));
    desk.request();
    double reached = sold == 0 ? 1 : Gamma.regularizedGammaP(sold, expected);
    for (int product = 0; product < supply.productCount(); product++) {
      steps
          .get(product)
          .add(
              seatsLeft(product),
              desk.price(product, 1),
              reached * (1 + sold / (double) SALES_READ_SINGLY));
    }
  }

  private double customersLeft(double daysLeft) {
    return clock.customersLeft(scenario.horizon().periodAt(daysLeft), daysLeft);
  }

  /** By product, until the controls are replaced, at the prices that are on offer now. */
  private double[] expectedSales() {
    Horizon horizon = scenario.horizon();
    double[] prices =
        IntStream.range(0, supply.productCount())
            .mapToDouble(product -> desk.price(product, 1))
            .toArray();
    double[] sales = new double[prices.length];
    double[] shares = new double[scenario.demand().maxOptions()];
    for (int period = desk.sales().period(); period <= horizon.periodAt(until); period++) {
      double part =
          desk.sales().level().mean()
              * (horizon.shareLeft(period, from) - horizon.shareLeft(period, until));
      for (int index = 0; index < scenario.demand().segmentCount(); index++) {
        SegmentDemand segment = scenario.demand().segment(index);
        segment.shares(period, prices, shares);
        for (int option = 0; option < segment.products().length; option++) {
          sales[segment.products()[option]] += part * segment.arrivals(period) * shares[option];
        }
      }
    }
    return sales;
  }

  /** A sales system counts down from the selling limit, even where the plan overbooks by less. */
  private int seatsLeft(int product) {
    int left = Integer.MAX_VALUE;
    for (int resource : supply.resourcesOf(product)) {
      left =
          Math.min(
              left,
              supply.resource(resource).isOverbooked()
                  ? Math.max(0, desk.capacity(resource) - desk.sales().seatsSold(resource))
                  : desk.sales().seatsLeft(resource));
    }
    return left;
  }
}
