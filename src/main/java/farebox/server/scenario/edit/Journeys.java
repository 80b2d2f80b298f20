package farebox.server.scenario.edit;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.format.workbook.ScenarioTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Where a table's products or segments travel, which their ids need not say. */
final class Journeys {
  /** From the first stop to the last. */
  record Journey(String from, String to) {}

  private final Map<String, Journey> byId;

  private Journeys(Map<String, Journey> byId) {
    this.byId = byId;
  }

  /** By the ids in a table's first column. A segment goes where its first product does. */
  static Journeys in(ScenarioTable table, Scenario scenario) {
    return new Journeys(
        switch (table.columns().get(0).title()) {
          case "Product" -> ofProducts(scenario.network());
          case "Segment" -> ofSegments(scenario);
          default -> Map.of();
        });
  }

  private static Map<String, Journey> ofProducts(Network network) {
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    Map<String, Journey> journeys = new HashMap<>();
    for (Product product : network.products()) {
      List<String> route =
          product.route() instanceof Route.Reserved reserved
              ? reserved.legs()
              : ((Route.Unreserved) product.route()).rides().get(0).legs();
      Leg first = Objects.requireNonNull(legs.get(route.get(0)));
      Leg last = Objects.requireNonNull(legs.get(route.get(route.size() - 1)));
      journeys.put(product.id(), new Journey(first.from(), last.to()));
    }
    return journeys;
  }

  private static Map<String, Journey> ofSegments(Scenario scenario) {
    Map<String, Journey> products = ofProducts(scenario.network());
    Map<String, Journey> journeys = new HashMap<>();
    for (Segment segment : scenario.forecast().segments()) {
      String product = segment.demand().products().get(0);
      journeys.put(segment.id(), Objects.requireNonNull(products.get(product)));
    }
    return journeys;
  }

  Optional<Journey> of(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The stops at one end of any journey, by name. */
  List<String> stops(Function<Journey, String> end) {
    return byId.values().stream().map(end).distinct().sorted().toList();
  }
}
