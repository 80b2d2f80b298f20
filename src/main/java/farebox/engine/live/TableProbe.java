package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.policy.Plan;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads a plan into a {@link PriceTable}. For each slice it stops the clock, plays a {@link
 * SeatPath} each way, and notes a product's price whenever its seats left change. It needs nothing
 * of a plan but its control, so it serves every policy.
 */
final class TableProbe {
  /** The products, times the steps of a path, times the slices, that one table may take. */
  private static final int BUDGET = 300_000;

  private static final int MAX_SLICES = 64;
  private static final int MIN_STEPS = 4;
  private static final int MAX_STEPS = 400;

  /** On a network, whose table is approximate anyway, a smaller change makes no new fare. */
  private static final double MIN_CHANGE = 0.005;

  /**
   * A table, and how far it holds.
   *
   * @param expires the start of the first period that it has no slice for, or {@link Control#NEVER}
   * @param followsSeats whether any price depends on the seats left
   */
  record Result(PriceTable table, double expires, boolean followsSeats) {}

  private final Supply network;
  private final CompiledScenario scenario;
  private final Plan plan;
  private final SalesState start;
  private final ExpectedSales expected;
  private final boolean oneLeg;
  private final int maxSlices;
  private final List<SeatPath.Step> selling;
  private final List<SeatPath.Step> cancelling;

  /** The network is that of the departure, and the scenario is the one that the plan solved. */
  TableProbe(
      Supply network,
      CompiledScenario scenario,
      Plan plan,
      SalesState start,
      ExpectedSales expected) {
    this.network = network;
    // A desk that kept neverDecrease would take the probe's own prices for published ones.
    this.scenario = scenario.withoutPriceRules();
    this.plan = plan;
    this.start = start;
    this.expected = expected;
    oneLeg = network.resourceCount() == 1;
    int affordable = BUDGET / network.productCount();
    long seats = IntStream.range(0, network.resourceCount()).mapToLong(network::capacity).sum();
    int steps =
        (int)
            Math.max(MIN_STEPS, Math.min(affordable, oneLeg ? seats : Math.min(seats, MAX_STEPS)));
    maxSlices = Math.max(1, Math.min(MAX_SLICES, affordable / steps));
    // A desk sets the control's own limits on the seats.
    SalesState limited = open(Inventory.snapshot(scenario, start)).sales();
    selling =
        SeatPath.sellingOut(
            network, Inventory.snapshot(scenario, limited), expected.toCome(), steps);
    cancelling = SeatPath.cancelling(network, Inventory.snapshot(scenario, limited), steps);
  }

  /**
   * Reads the plan from the start to a checkpoint, or to departure for {@link Control#NEVER}.
   *
   * @param scale turns the expected sales into those at the plan's own level
   */
  Result run(double checkpoint, double scale) {
    var times = SliceTimes.of(scenario, start.daysLeft(), Math.max(0, checkpoint), maxSlices);
    List<PriceTable.Slice> slices = new ArrayList<>();
    for (int slice = 0; slice < times.count(); slice++) {
      slices.add(new PriceTable.Slice(times.start(slice), controlsAt(times.readAt(slice), scale)));
    }
    return new Result(
        PriceTable.of(slices),
        times.expires(),
        slices.stream()
            .flatMap(slice -> slice.controls().byProduct().stream())
            .anyMatch(fares -> fares.size() > 1));
  }

  private Controls controlsAt(double daysLeft, double scale) {
    double sales = expected.tickets().at(daysLeft) - expected.tickets().at(start.daysLeft());
    int[] seatsNow = selling.get(0).seatsLeft();
    List<FareReadings> readings = Arrays.stream(seatsNow).mapToObj(FareReadings::new).toList();
    play(selling, daysLeft, sales, scale, readings);
    play(cancelling, daysLeft, sales, scale, readings);
    return new Controls(
        readings.stream().map(each -> each.fares(oneLeg ? 0 : MIN_CHANGE)).toList());
  }

  private void play(
      List<SeatPath.Step> path,
      double daysLeft,
      double expectedSales,
      double scale,
      List<FareReadings> readings) {
    Inventory inventory = Inventory.snapshot(scenario, start);
    SalesDesk desk = open(inventory);
    desk.advanceTo(daysLeft);
    double party = expected.spread().party();
    for (SeatPath.Step step : path) {
      for (int product = 0; product < readings.size(); product++) {
        if (step.tickets()[product] != 0) {
          desk.enter(product, step.tickets()[product]);
        }
      }
      inventory.setLevel(
          start.level().after(Math.max(0, step.total()) / party, scale * expectedSales / party));
      desk.request();
      // An unreserved ticket has one price in a slice, which is that for the expected sales.
      boolean onCourse = step.total() >= 0 && step.total() <= expectedSales;
      for (int product = 0; product < readings.size(); product++) {
        int left = step.seatsLeft()[product];
        FareReadings own = readings.get(product);
        if (network.isUnreserved(product)
            ? onCourse
            : own.lacks(left) && inventory.fits(product, 1)) {
          own.add(left, desk.price(product, 1), Controls.seatsLeft(network, inventory, product));
        }
      }
    }
  }

  /** A desk that holds no review, and leaves the level to the probe. */
  private SalesDesk open(Inventory inventory) {
    return new SalesDesk(scenario, new Unreviewed(plan), inventory);
  }
}
