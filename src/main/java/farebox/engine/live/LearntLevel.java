package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Learns a departure's level from its sales, against the prices that its table had on offer. */
public final class LearntLevel {
  private LearntLevel() {}

  /**
   * The next state, with what the sales since a table say of the level. It is unchanged if the
   * table's plan does not learn.
   *
   * @param state the one that the table was read from
   */
  public static SolveInput carry(
      CompiledScenario forecast,
      PriceTable table,
      SolveInput state,
      List<Sale> sales,
      SolveInput next) {
    if (state.levelSpread() == null) {
      return next;
    }
    CompiledScenario scenario = state.applyTo(forecast);
    var desk =
        new SalesDesk(
            scenario, new TablePlan(forecast.supply(), scenario, table), state.inventory(scenario));
    for (Sale sale : sales) {
      desk.advanceTo(sale.daysLeft());
      desk.enter(sale.product(), sale.seats());
    }
    desk.advanceTo(next.daysLeft());
    return next.withLevel(state.level() * desk.level().mean(), desk.level().spread());
  }

  private record TablePlan(Supply network, CompiledScenario scenario, PriceTable table)
      implements ControlSource {
    @Override
    public Control open(SalesState sales) {
      Map<Integer, Controls> slices = new HashMap<>();
      return product ->
          slices
              .computeIfAbsent(
                  table.indexAt(sales.daysLeft()), slice -> table.controlsAt(sales.daysLeft()))
              .price(product, PriceTable.seatsLeft(network, sales, product));
    }

    @Override
    public Optional<CompiledScenario> learnsFrom() {
      return Optional.of(scenario);
    }
  }
}
