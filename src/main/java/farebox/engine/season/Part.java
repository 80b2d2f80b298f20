package farebox.engine.season;

import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Services that share no product and no customer with any others, and so are solved alone.
 *
 * @param services their positions in the whole network
 * @param products the same for the products of {@code network}
 * @param segments the positions of their customers in the forecast that they were split by
 */
record Part(Network network, int[] services, int[] products, int[] segments) {

  /** Splits those of a scenario's services that pass a test. No product may straddle the test. */
  static List<Part> of(Scenario scenario, SalesClock clock, IntPredicate included) {
    Network network = scenario.network();
    Map<String, Integer> positions = new HashMap<>();
    network.products().forEach(product -> positions.put(product.id(), positions.size()));
    int[][] ofProducts =
        IntStream.range(0, positions.size()).mapToObj(clock::servicesOf).toArray(int[][]::new);
    int[][] ofSegments =
        scenario.forecast().segments().stream()
            .map(
                segment ->
                    segment.demand().products().stream()
                        .map(positions::get)
                        .mapToInt(clock::firstService)
                        .filter(included)
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    int count = network.services().size();
    int[][] productsOn = Incidence.transpose(ofProducts, count);
    int[][] segmentsOn = Incidence.transpose(ofSegments, count);
    List<int[]> links =
        Stream.concat(Arrays.stream(ofProducts), Arrays.stream(ofSegments))
            .filter(link -> link.length > 1)
            .toList();
    List<Part> parts = new ArrayList<>();
    for (int[] services : Incidence.components(count, links)) {
      int[] products = union(services, productsOn);
      if (included.test(services[0]) && products.length > 0) {
        parts.add(
            new Part(
                within(network, services, products),
                services,
                products,
                union(services, segmentsOn)));
      }
    }
    return parts;
  }

  private static int[] union(int[] services, int[][] members) {
    return Arrays.stream(services)
        .flatMap(service -> Arrays.stream(members[service]))
        .distinct()
        .sorted()
        .toArray();
  }

  private static Network within(Network network, int[] services, int[] products) {
    List<Service> own = Arrays.stream(services).mapToObj(network.services()::get).toList();
    Set<String> ids = own.stream().map(Service::id).collect(Collectors.toSet());
    return new Network(
        own,
        network.legs().stream().filter(leg -> ids.contains(leg.service())).toList(),
        Arrays.stream(products).mapToObj(network.products()::get).toList(),
        network.priceRules());
  }

  /** This part of a scenario that has the segments of the one that it was split from. */
  Scenario of(Scenario whole) {
    Set<String> own = network.products().stream().map(Product::id).collect(Collectors.toSet());
    List<Segment> customers = new ArrayList<>();
    for (int position : segments) {
      Segment segment = whole.forecast().segments().get(position);
      Set<String> others = new HashSet<>(segment.demand().products());
      others.removeAll(own);
      customers.add(segment.without(others));
    }
    return whole.withNetwork(network).withForecast(whole.forecast().withSegments(customers));
  }
}
