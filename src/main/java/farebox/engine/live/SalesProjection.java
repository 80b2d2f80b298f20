package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.policy.Plan;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Computes {@link ExpectedSales} for any policy. It steps through the rest of the horizon once, and
 * in each step sells the expected demand at the control's prices.
 */
final class SalesProjection {
  /** Beyond so many options times periods, it takes coarse steps and skips the reviews. */
  private static final long LARGE = 5_000;

  private static final int FINE_STEPS = 100;
  private static final int COARSE_STEPS = 12;
  private static final double HUNDREDTHS = 100;

  private final CompiledScenario scenario;
  private final Supply supply;
  private final OfferRules rules;
  private final boolean large;
  private final SalesDesk desk;
  private final Loads loads;
  private final double[] toCome;

  /** By product, the part of a ticket that is expected and not yet sold at the desk. */
  private final double[] owed;

  private double total;

  SalesProjection(CompiledScenario scenario, Plan plan, SolveInput input, OfferRules rules) {
    this.scenario = scenario;
    this.rules = rules.withoutSurge();
    supply = scenario.supply();
    large =
        scenario.horizon().periodCount()
                * scenario.demand().segments().mapToLong(segment -> segment.products().length).sum()
            > LARGE;
    desk = new SalesDesk(scenario, large ? new Unreviewed(plan) : plan, input.inventory(scenario));
    loads = new Loads(supply, product -> input.tickets()[product]);
    toCome = new double[supply.productCount()];
    owed = new double[toCome.length];
    total = Arrays.stream(input.tickets()).asLongStream().sum();
  }

  ExpectedSales run() {
    int steps = large ? COARSE_STEPS : FINE_STEPS;
    double[] times = times(steps);
    // With many periods, the curve keeps only every stride-th step.
    int stride = 1 + times.length / (2 * steps);
    int points = (times.length + stride - 2) / stride + 1;
    var tickets = new Curve(new double[points], new double[points]);
    double[][] passengers = new double[supply.resourceCount()][points];
    for (int step = 0; step < times.length; step++) {
      if (step > 0) {
        sell(times[step - 1], times[step]);
      }
      int point = (step + stride - 1) / stride;
      tickets.daysLeft()[point] = times[step];
      tickets.counts()[point] = total;
      for (int resource = 0; resource < passengers.length; resource++) {
        passengers[resource][point] =
            Math.rint(HUNDREDTHS * loads.passengers(resource)) / HUNDREDTHS;
      }
    }
    desk.advanceTo(0);
    return new ExpectedSales(
        tickets, passengers, toCome, desk.coaches(), SalesVariance.of(scenario.demand()));
  }

  /** From now to departure: each period's start, and steps with equally many customers. */
  private double[] times(int steps) {
    double now = desk.sales().daysLeft();
    Horizon horizon = scenario.horizon();
    double left =
        IntStream.range(0, horizon.periodCount())
                .mapToDouble(
                    period -> horizon.shareLeft(period, now) * scenario.demand().arrivals(period))
                .sum()
            / Math.max(Double.MIN_NORMAL, scenario.expectedCustomers());
    Checkpoints even =
        Checkpoints.byCustomersLeft(
            scenario, IntStream.range(1, steps).mapToDouble(step -> left * step / steps));
    return DoubleStream.iterate(
            now,
            time -> time >= 0,
            time ->
                time == 0
                    ? Control.NEVER
                    : Math.max(even.after(time), horizon.end(horizon.periodAt(time))))
        .toArray();
  }

  private void sell(double from, double to) {
    desk.advanceTo(from);
    desk.request();
    double[] controls = new double[toCome.length];
    Arrays.setAll(controls, product -> desk.price(product, 1));
    double[] prices = rules.apply(controls, product -> desk.sales().fits(product, 1));
    int period = desk.sales().period();
    double share =
        scenario.horizon().shareLeft(period, from) - scenario.horizon().shareLeft(period, to);
    double[] chances = new double[scenario.demand().maxOptions()];
    for (int index = 0; index < scenario.demand().segmentCount(); index++) {
      SegmentDemand segment = scenario.demand().segment(index);
      segment.shares(period, prices, chances);
      for (int option = 0; option < segment.products().length; option++) {
        sell(segment.products()[option], share * segment.arrivals(period) * chances[option]);
      }
    }
  }

  private void sell(int product, double wanted) {
    double room = Integer.MAX_VALUE;
    for (int resource : supply.resourcesOf(product)) {
      room = Math.min(room, desk.sales().seatsLeft(resource) - owed[product]);
    }
    double sold = Math.max(0, Math.min(wanted, room));
    owed[product] += sold;
    int whole = (int) Math.round(owed[product]);
    if (whole > 0 && desk.sales().fits(product, whole)) {
      desk.sell(product, whole);
      owed[product] -= whole;
    }
    toCome[product] += sold;
    total += sold;
    loads.add(product, sold);
  }
}
