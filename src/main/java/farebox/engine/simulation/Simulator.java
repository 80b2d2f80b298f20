package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.pricing.Splits;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import farebox.engine.work.Workers;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.jspecify.annotations.Nullable;

/**
 * Plays sales horizons of one scenario. A replication's customers follow from the seed and its
 * number alone, so every plan meets the same ones, on any thread.
 */
public final class Simulator {

  /** The customers that a policy learns from must not be those that judge it. */
  private static final long PLANNING_SEED = Long.MIN_VALUE + 0x5eed;

  /** Customers between two chances for a long replication to be cancelled. */
  private static final int CUSTOMERS_PER_REPORT = 1 << 12;

  private final CompiledScenario scenario;
  private final Conditions conditions;
  private final long seed;
  private final SalesState start;
  private final Replication.Shared shared;
  private final ArrivalRates rates;
  private final @Nullable EvenRequests evenRequests;
  private final @Nullable GroupOrganiser organiser;

  public Simulator(CompiledScenario forecast, Conditions conditions, long seed) {
    this(forecast, conditions, seed, new Inventory(forecast));
  }

  /** For a policy that plans on customers of its own, who come at the mean level after a state. */
  public static Simulator forPlanning(CompiledScenario forecast, SalesState from) {
    return from(forecast.levelSpread() == 0 ? forecast : forecast.atLevel(1), from, PLANNING_SEED);
  }

  /** Plays the rest of the horizon after a state, as forecast. */
  public static Simulator from(CompiledScenario forecast, SalesState start, long seed) {
    return new Simulator(
        forecast, Conditions.AS_FORECAST, seed, Inventory.snapshot(forecast, start));
  }

  private Simulator(CompiledScenario forecast, Conditions conditions, long seed, SalesState start) {
    this.start = start;
    this.scenario = conditions.scale(forecast);
    this.conditions = conditions;
    this.seed = seed;
    Splits splits =
        conditions.splitShare() > 0 ? Splits.among(scenario.source().network().products()) : null;
    double[] paidShares =
        scenario.demand().segments().mapToDouble(segment -> 1 - segment.discount()).toArray();
    this.shared = new Replication.Shared(scenario, conditions, start, paidShares, splits);
    this.rates = new ArrivalRates(scenario);
    this.evenRequests = conditions.evenRequests() ? new EvenRequests(scenario) : null;
    Conditions.Organiser terms = conditions.organiser();
    this.organiser = terms == null ? null : new GroupOrganiser(scenario, terms);
  }

  /** The outcomes of the first replications under a plan, in order. */
  public List<Outcome> outcomes(ControlSource plan, int replications, Workers workers) {
    return outcomes(plan, 0, replications, workers);
  }

  /** The same from one replication up to, and not including, another. */
  public List<Outcome> outcomes(ControlSource plan, int from, int to, Workers workers) {
    Outcome[] outcomes = new Outcome[to - from];
    workers.forEach(outcomes.length, at -> outcomes[at] = play(plan, from + at, Observer.NONE));
    return List.of(outcomes);
  }

  public Outcome play(ControlSource plan, int number, Observer observer) {
    return play(plan, number, observer, () -> {});
  }

  /** The same, with a heartbeat that is run every few thousand customers and may throw to stop. */
  public Outcome play(ControlSource plan, int number, Observer observer, Runnable heartbeat) {
    CompiledDemand demand = trueDemand(number);
    double level = demandLevel(number);
    var desk = new SalesDesk(scenario, plan, Inventory.snapshot(scenario, start));
    var customer = new Customer();

    var replication = new Replication(shared, demand, desk, customer, observer);
    if (organiser != null) {
      replication.serve(
          organiser,
          evenRequests == null
              ? organiser.drawParty(demand, level, RandomStream.ORGANISER.open(seed, number))
              : organiser.evenParty(demand));
    }
    Arrivals arrivals =
        evenRequests == null
            ? new RandomArrivals(rates, level, RandomStream.CUSTOMERS.open(seed, number))
            : evenRequests.arrivals();
    for (long count = 1; arrivals.next(customer); count++) {
      boolean replaced = organiser != null && organiser.replaces(customer, demand);
      if (!replaced && customer.daysLeft <= start.daysLeft()) {
        replication.serveCustomer();
      }
      if (count % CUSTOMERS_PER_REPORT == 0) {
        heartbeat.run();
      }
    }
    return replication.depart();
  }

  private CompiledDemand trueDemand(int number) {
    double error = conditions.forecastError();
    if (error == 0) {
      return scenario.demand();
    }

    UniformRandomProvider random = RandomStream.FORECAST_ERROR.open(seed, number);
    return scenario.demand().distorted(() -> random.nextDouble(1 - error, 1 + error));
  }

  private double demandLevel(int number) {
    return gammaFactor(conditions.demandShock(), RandomStream.SHOCK, number)
        * gammaFactor(scenario.levelSpread(), RandomStream.LEVEL, number);
  }

  /** A gamma variate with mean 1, which makes the number of customers negative binomial. */
  private double gammaFactor(double spread, RandomStream stream, int number) {
    double variance = spread * spread;
    return variance == 0
        ? 1
        : AhrensDieterMarsagliaTsangGammaSampler.of(
                stream.open(seed, number), 1 / variance, variance)
            .sample();
  }
}
