package farebox.engine.compiled;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.TicketTerms;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Forecast;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A valid scenario in the form that policies and the simulator work on. Threads share it. */
public record CompiledScenario(
    Scenario source, Supply supply, Horizon horizon, CompiledDemand demand) {

  public static CompiledScenario of(Scenario scenario) {
    return of(scenario, Set.of());
  }

  /** The same, where these trains run all the reserved coaches that they may, needed or not. */
  public static CompiledScenario of(Scenario scenario, Set<String> fixedTrains) {
    var supply = new Supply(scenario.network(), fixedTrains);
    return new CompiledScenario(
        scenario,
        supply,
        new Horizon(scenario.forecast().periods()),
        CompiledDemand.of(scenario.forecast(), TicketTerms.of(scenario), supply::productIndex));
  }

  public PriceRules priceRules() {
    return source.network().priceRules();
  }

  public double levelSpread() {
    return source.forecast().levelSpread();
  }

  /** The same scenario with exactly this many times the customers. It shares the supply. */
  public CompiledScenario atLevel(double level) {
    return with(source.forecast().scaled(level).withLevelSpread(0), demand.terms());
  }

  /** The share of the bookings that the forecast expects to be cancelled. */
  public double cancelledShare() {
    return source.forecast().cancellations().share();
  }

  /**
   * The same scenario without the customers who would cancel. They take no seat at departure, and
   * their fees are added to the margins of the others. It shares the supply.
   */
  public CompiledScenario netOfCancellations() {
    return cancelledShare() == 0
        ? this
        : with(
            source.forecast().scaled(1 - cancelledShare()).withCancellations(Cancellations.NONE),
            demand.terms().perTicketKept());
  }

  private CompiledScenario with(Forecast forecast, TicketTerms terms) {
    return new CompiledScenario(
        source.withForecast(forecast),
        supply,
        new Horizon(forecast.periods()),
        CompiledDemand.of(forecast, terms, supply::productIndex));
  }

  /** The same scenario for a plan that sells at most so many tickets of each resource. */
  public CompiledScenario withCapacities(IntUnaryOperator capacityOf) {
    return new CompiledScenario(source, supply.withCapacities(capacityOf), horizon, demand);
  }

  /** For a plan that overbooks: the expected loss at departure, by resource and tickets held. */
  public CompiledScenario withDenialLosses(double[][] losses) {
    return new CompiledScenario(source, supply.withDenialLosses(losses), horizon, demand);
  }

  public CompiledScenario withoutPriceRules() {
    Network free = source.network().withPriceRules(PriceRules.NONE);
    return new CompiledScenario(source.withNetwork(free), supply, horizon, demand);
  }

  /** The options of all segments, counted once for each period: a measure of a solve's work. */
  public long optionCount() {
    return horizon.periodCount()
        * demand.segments().mapToLong(segment -> segment.products().length).sum();
  }

  /** The expected customers over the whole horizon, buyers or not. */
  public double expectedCustomers() {
    return IntStream.range(0, horizon.periodCount()).mapToDouble(demand::arrivals).sum();
  }

  /**
   * A typical price. Solvers measure tolerances in it, so that the currency's scale changes
   * nothing.
   */
  public double priceScale() {
    return IntStream.range(0, supply.productCount())
        .mapToDouble(this::typicalPrice)
        .filter(price -> price > 0 && Double.isFinite(price))
        .average()
        .orElse(1);
  }

  /** A price of the size that a product's customers pay, within its limits. */
  public double typicalPrice(int product) {
    double fromDemand =
        Arrays.stream(demand.segmentsOf(product))
            .mapToObj(demand::segment)
            .mapToDouble(segment -> segment.typicalPrice(segment.optionOf(product)))
            .max()
            .orElse(0);
    return Math.min(
        supply.highestPrice(product), Math.max(supply.lowestPrice(product), fromDemand));
  }
}
