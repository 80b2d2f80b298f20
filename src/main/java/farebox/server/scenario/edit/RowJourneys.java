package farebox.server.scenario.edit;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.explain.Journey;
import farebox.engine.model.Segment;
import farebox.format.workbook.ScenarioTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where a table's products or segments travel, which their ids need not say. */
record RowJourneys(Map<String, Journey> byId) {
  /** By the ids in a table's first column. A segment goes where its first product does. */
  static RowJourneys in(ScenarioTable table, CompiledScenario scenario) {
    Supply supply = scenario.supply();
    String kind = table.columns().get(0).title();
    Map<String, Journey> byId = new HashMap<>();
    if (kind.equals("Product")) {
      Journey.matching(supply, "").forEach(journey -> byId.put(journey.id(), journey));
    } else if (kind.equals("Segment")) {
      for (Segment segment : scenario.source().forecast().segments()) {
        int product = supply.productIndex(segment.demand().products().get(0));
        byId.put(segment.id(), Journey.of(supply, product));
      }
    }
    return new RowJourneys(byId);
  }

  Optional<Journey> of(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The stops at one end of any journey, by name. */
  List<String> stops(Function<Journey, String> end) {
    return byId.values().stream().map(end).distinct().sorted().toList();
  }
}
