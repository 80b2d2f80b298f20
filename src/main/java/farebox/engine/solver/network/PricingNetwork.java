package farebox.engine.solver.network;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.pricing.PriceGrid;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.solver.network.sales.SalesModel;
import farebox.engine.work.Workers;

/** All that the solves of one scenario have in common. Threads share it. */
public record PricingNetwork(SalesModel model, PriceLimits limits, double priceScale) {

  public static PricingNetwork of(CompiledScenario scenario, PriceGrid grid, Workers workers) {
    return new PricingNetwork(
        new SalesModel(scenario, workers), new PriceLimits(scenario, grid), scenario.priceScale());
  }

  public CompiledScenario scenario() {
    return model.scenario();
  }

  public Supply supply() {
    return scenario().supply();
  }
}
