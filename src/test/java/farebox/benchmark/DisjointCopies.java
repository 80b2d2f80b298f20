package farebox.benchmark;

import farebox.engine.model.Demand;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Copies of a logit scenario with reserved seats, side by side and sharing nothing. */
record DisjointCopies(int count) {

  Scenario of(Scenario scenario) {
    Network network = scenario.network();
    return scenario
        .withNetwork(
            new Network(
                each(network.services(), (service, tag) -> new Service(service.id() + tag, null)),
                each(network.legs(), DisjointCopies::leg),
                each(network.products(), DisjointCopies::product),
                network.priceRules()))
        .withForecast(
            scenario
                .forecast()
                .withSegments(each(scenario.forecast().segments(), DisjointCopies::segment)));
  }

  private <T> List<T> each(List<T> items, BiFunction<T, String, T> copy) {
    return IntStream.range(0, count)
        .mapToObj(number -> "#" + number)
        .flatMap(tag -> items.stream().map(item -> copy.apply(item, tag)))
        .toList();
  }

  private static Leg leg(Leg leg, String tag) {
    return new Leg(
        leg.id() + tag,
        leg.service() + tag,
        leg.from(),
        leg.to(),
        leg.departs(),
        leg.arrives(),
        leg.km(),
        leg.cabins());
  }

  private static Product product(Product product, String tag) {
    List<String> legs =
        ((Route.Reserved) product.route()).legs().stream().map(leg -> leg + tag).toList();
    return new Product(
        product.id() + tag, product.cabin(), new Route.Reserved(legs), product.pricing());
  }

  private static Segment segment(Segment segment, String tag) {
    var logit = (Demand.Logit) segment.demand();
    List<Demand.Option> options =
        logit.options().stream()
            .map(
                option ->
                    new Demand.Option(
                        option.id() + tag, option.utility(), option.priceSensitivity()))
            .toList();
    return new Segment(
        segment.id() + tag,
        segment.arrivals(),
        new Demand.Logit(options, logit.priceSensitivity(), logit.noPurchase()));
  }
}
