package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.Pricing;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The rest of one part's sale with its luck given: in each of a few dozen steps just the expected
 * share of the customers buys, as far as the seats go.
 */
final class SalesPath {

  private static final int MAX_STEPS = 24;

  /** Changes the prices that the plans would charge at a step. */
  @FunctionalInterface
  interface Repricing {
    void apply(double[] prices, SalesState sales);
  }

  /**
   * How the customers of a path differ from the forecast.
   *
   * @param level the factor on all of them
   * @param trend by what share more come at the very end, and fewer at the very start
   */
  record Luck(double level, double trend) {
    static final Luck NONE = new Luck(1, 0);
  }

  private final CompiledScenario scenario;
  private final DemandClock clock;
  private final Supply supply;
  private final SalesState start;
  private final PlanDesks desks;
  private final double[] lastPrices;
  private final double[] floors;

  /** By product: the share of the posted price that its customers pay, on average. */
  private final double[] paidShares;

  private final double[] tickets;
  private final double[] revenue;
  private final double[] spill;

  /** The tickets that the same prices would have sold without any luck. */
  private double expected;

  /**
   * Starts from a state.
   *
   * @param scenario the customers who are still to come, at level 1
   * @param lastPrices by product, the price at which it counts as wanted if it is closed already
   */
  SalesPath(CompiledScenario scenario, SalesState start, PlanDesks desks, double[] lastPrices) {
    this.scenario = scenario;
    this.start = start;
    this.desks = desks;
    this.lastPrices = lastPrices.clone();
    supply = scenario.supply();
    clock = new DemandClock(scenario);
    floors = IntStream.range(0, lastPrices.length).mapToDouble(start::priceFloor).toArray();
    paidShares =
        IntStream.range(0, lastPrices.length)
            .mapToDouble(
                product ->
                    scenario.demand().meanPaidShare(product, scenario.horizon().periodCount()))
            .toArray();
    tickets = new double[lastPrices.length];
    revenue = new double[lastPrices.length];
    spill = new double[lastPrices.length];
  }

  /** Sells until departure. One step ends at the next night, which is so many days away. */
  SalesPath play(Luck luck, double untilNextNight, Repricing repricing) {
    double[] times = times(luck.level(), untilNextNight);
    for (int step = times.length - 1; step > 0; step--) {
      double[] prices = desks.pricesAt(times[step]);
      repricing.apply(prices, desks.sales());
      for (int product = 0; product < prices.length; product++) {
        prices[product] = Math.max(prices[product], floors[product]);
        if (prices[product] != Pricing.CLOSED) {
          lastPrices[product] = prices[product];
          floors[product] = scenario.priceRules().neverDecrease() ? prices[product] : 0;
        }
      }
      double trend = luck.trend() * (1 - shareToCome(times[step]) - shareToCome(times[step - 1]));
      sell(prices, luck.level() * (1 + trend), times[step], times[step - 1]);
      desks.follow(tickets, expected);
    }
    return this;
  }

  private double shareToCome(double daysLeft) {
    double all = clock.customersLeft(start.period(), start.daysLeft());
    return all == 0
        ? 0
        : clock.customersLeft(scenario.horizon().periodAt(daysLeft), daysLeft) / all;
  }

  /** The days left at which the steps start and end, ascending. None spans two periods. */
  private double[] times(double level, double untilNextNight) {
    Horizon horizon = scenario.horizon();
    double now = start.daysLeft();
    double customers = clock.customersLeft(start.period(), now);
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(level * customers));
    return DoubleStream.concat(
            DoubleStream.concat(
                DoubleStream.of(now, now - untilNextNight),
                IntStream.range(0, horizon.periodCount()).mapToDouble(horizon::end)),
            IntStream.range(1, steps).mapToDouble(at -> clock.daysLeftWith(customers * at / steps)))
        .filter(time -> time >= 0 && time <= now)
        .sorted()
        .distinct()
        .toArray();
  }

  private void sell(double[] prices, double level, double from, double until) {
    Horizon horizon = scenario.horizon();
    int period = horizon.periodAt(from);
    double share = level * (horizon.shareLeft(period, from) - horizon.shareLeft(period, until));
    double[] buyers = buyers(prices, period, share);
    double[] sold = fitting(buyers);
    double[] wanting =
        Arrays.equals(prices, lastPrices) ? buyers : buyers(lastPrices, period, share);
    expected += level > 0 ? Arrays.stream(sold).sum() / level : 0;
    double lost = Arrays.stream(wanting).sum() - Arrays.stream(sold).sum();
    double[] missing = new double[sold.length];
    Arrays.setAll(missing, product -> Math.max(0, wanting[product] - sold[product]));
    double allMissing = Arrays.stream(missing).sum();
    for (int product = 0; product < sold.length; product++) {
      tickets[product] += sold[product];
      revenue[product] += sold[product] * lastPrices[product] * paidShares[product];
      // Of those who miss a product, some buy another instead, and are not lost.
      spill[product] += lost > 0 && allMissing > 0 ? lost * missing[product] / allMissing : 0;
    }
  }

  private double[] buyers(double[] prices, int period, double shareOfPeriod) {
    double[] buyers = new double[prices.length];
    double[] shares = new double[scenario.demand().maxOptions()];
    for (int index = 0; index < scenario.demand().segmentCount(); index++) {
      SegmentDemand segment = scenario.demand().segment(index);
      segment.shares(period, prices, shares);
      for (int option = 0; option < segment.products().length; option++) {
        buyers[segment.products()[option]] +=
            shareOfPeriod * segment.arrivals(period) * shares[option];
      }
    }
    return buyers;
  }

  /** Where a leg fills within a step, all its products lose the same share of their buyers. */
  private double[] fitting(double[] buyers) {
    double[] sold = buyers.clone();
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      double room = desks.seatsToSell(resource);
      double wanted = 0;
      for (int product : supply.productsOn(resource)) {
        room -= tickets[product];
        wanted += sold[product];
      }
      if (wanted > Math.max(0, room)) {
        for (int product : supply.productsOn(resource)) {
          sold[product] *= Math.max(0, room) / wanted;
        }
      }
    }
    return sold;
  }

  /** By product, as are the revenue and the spill. None counts what was booked before. */
  double[] tickets() {
    return tickets;
  }

  List<Formation> coaches() {
    return desks.coaches();
  }

  double[] revenue() {
    return revenue;
  }

  double[] spill() {
    return spill;
  }
}
