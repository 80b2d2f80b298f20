package farebox.engine.live;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sells in the simulator as the server does: from a table, which is solved again at the policy's
 * checkpoints and read again when it is used up. Solves take no time, and none is for a surge.
 */
public final class TableSeller implements ControlSource {
  private final CompiledScenario scenario;
  private final PolicyChoice policy;
  private final PriceLimits limits;
  private final LivePlan opening;
  private final ExpectedSales expected;
  private final PlanReading first;
  private final boolean pricesOnlyRise;
  private final AtomicInteger tables = new AtomicInteger();

  public TableSeller(CompiledScenario scenario, String policy) {
    this.scenario = scenario;
    this.policy = PolicyChoice.of(policy);
    limits = PriceLimits.inCoins(scenario);
    pricesOnlyRise = OfferRules.pricesOnlyRise(scenario, Catalogue.policy(policy).orElseThrow());
    SolveInput start = SolveInput.opening(scenario);
    opening = solve(start);
    expected = opening.expectedSales(start, rules(new double[0]));
    first = opening.read(start, expected, 1);
  }

  /** The tables that all its controls have made after their first. */
  public int tables() {
    return tables.get();
  }

  private LivePlan solve(SolveInput state) {
    return LivePlan.solve(scenario, policy, state, Workers.SERIAL, Progress.NONE);
  }

  private OfferRules rules(double[] published) {
    return new OfferRules(scenario, Pins.NONE, new int[0], 0, published);
  }

  @Override
  public Control open(SalesState sales) {
    return new Selling(sales);
  }

  private final class Selling implements Control {
    private final SalesState sales;
    private final List<Sale> since = new ArrayList<>();
    private final int[] tickets = new int[scenario.supply().productCount()];
    private double[] published = new double[pricesOnlyRise ? tickets.length : 0];
    private FixedCoaches coaches = FixedCoaches.NONE;
    private LivePlan plan = opening;
    private PlanReading reading;
    private double[] prices;

    Selling(SalesState sales) {
      this.sales = sales;
      publish(first);
    }

    private void publish(PlanReading read) {
      reading = read;
      coaches = coaches.completedBy(scenario.supply(), seats().seating(read.settledCoaches()));
      since.clear();
      offer();
    }

    private Seats seats() {
      return new Seats(scenario.supply(), tickets, coaches);
    }

    private void offer() {
      Seats seats = seats();
      PolicyPrices own =
          PolicyPrices.of(reading.table().controlsAt(sales.daysLeft()), seats).keeping(limits);
      prices = rules(published).apply(own.prices(), product -> seats.fits(product, 1));
      published = rules(published).publishing(prices, own.closed()).orElse(published);
    }

    private void renew(boolean solves) {
      var now = new SolveInput(sales.daysLeft(), tickets.clone(), 1, coaches, published);
      SolveInput state = LearntLevel.carry(scenario, reading.table(), reading.state(), since, now);
      plan = solves ? solve(state) : plan;
      tables.incrementAndGet();
      publish(plan.read(state, expected, 1));
    }

    @Override
    public void requested() {
      offer();
    }

    @Override
    public double price(int product) {
      return prices[product];
    }

    @Override
    public boolean onlyRises() {
      return true;
    }

    @Override
    public void booked(int product, int seats) {
      tickets[product] += seats;
      since.add(new Sale(product, seats, sales.daysLeft()));
      if (reading.life().isOver(since.size(), seats())) {
        renew(false);
      }
    }

    @Override
    public double nextReview() {
      return Math.max(reading.nextCheckpoint(), reading.expires());
    }

    @Override
    public void review() {
      renew(reading.nextCheckpoint() >= sales.daysLeft());
    }

    @Override
    public List<Formation> coaches() {
      return LoadForecast.of(scenario, tickets, coaches, expected, 0).coaches().stream()
          .map(train -> new Formation(train.reserved(), train.unreserved()))
          .toList();
    }
  }
}
