package farebox.engine.compiled;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import java.util.Arrays;
import java.util.Set;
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
        CompiledDemand.of(scenario.forecast(), supply.productCount(), supply::productIndex));
  }

  public PriceRules priceRules() {
    return source.network().priceRules();
  }

  public double levelSpread() {
    return source.forecast().levelSpread();
  }

  /** The same scenario with exactly this many times the customers. It shares the supply. */
  public CompiledScenario atLevel(double level) {
    Forecast known = source.forecast().scaled(level).withLevelSpread(0);
    return new CompiledScenario(
        source.withForecast(known),
        supply,
        new Horizon(known.periods()),
        CompiledDemand.of(known, supply.productCount(), supply::productIndex));
  }

  public CompiledScenario withoutPriceRules() {
    Network network = source.network();
    var free = new Network(network.services(), network.legs(), network.products(), PriceRules.NONE);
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
