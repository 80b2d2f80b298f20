package farebox.engine.compiled;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A network's resources, products and trains, each known by its number. Arrays are shared, not
 * copied: callers only read them.
 */
public final class Supply {

  private final List<Product> products;
  private final List<Resource> resources = new ArrayList<>();
  private final List<Train> trains;
  private final Map<String, Integer> productIndex = new HashMap<>();

  /** By leg: its first resource. Its other cabins follow that one. */
  private final Map<String, Integer> firstResource = new HashMap<>();

  private final int[][] resourcesOf;
  private final int[][] productsOn;
  private final List<List<Ride>> rides;
  private final double[][] fares;
  private final double[] lowestPrices;
  private final double[] highestPrices;
  private final boolean overbooked;

  /** By resource and tickets held; empty unless a plan has set them. */
  private final double[][] denialLosses;

  /** The supply of a network on its own, without any demand. */
  public static Supply of(Network network) {
    return new Supply(network, Set.of());
  }

  Supply(Network network, Set<String> fixedTrains) {
    products = network.products();
    products.forEach(product -> productIndex.put(product.id(), productIndex.size()));
    trains = addResources(network, fixedTrains);
    resourcesOf = products.stream().map(this::reservedResources).toArray(int[][]::new);
    productsOn = Incidence.transpose(resourcesOf, resources.size());
    rides = products.stream().map(this::unreservedRides).toList();
    fares = products.stream().map(Supply::listedFares).toArray(double[][]::new);
    lowestPrices = products.stream().mapToDouble(product -> product.pricing().lowest()).toArray();
    highestPrices = products.stream().mapToDouble(product -> product.pricing().highest()).toArray();
    overbooked = resources.stream().anyMatch(Resource::isOverbooked);
    denialLosses = new double[0][];
  }

  private Supply(Supply original, IntUnaryOperator capacityOf, double[][] denialLosses) {
    this.denialLosses = denialLosses;
    products = original.products;
    productIndex.putAll(original.productIndex);
    trains = original.trains;
    resourcesOf = original.resourcesOf;
    productsOn = original.productsOn;
    rides = original.rides;
    fares = original.fares;
    lowestPrices = original.lowestPrices;
    highestPrices = original.highestPrices;
    for (Resource old : original.resources) {
      add(
          new Resource(
              old.leg(),
              old.cabin(),
              capacityOf.applyAsInt(resources.size()),
              old.seats(),
              old.train()));
    }
    overbooked = resources.stream().anyMatch(Resource::isOverbooked);
  }

  Supply withCapacities(IntUnaryOperator capacityOf) {
    return new Supply(this, capacityOf, denialLosses);
  }

  Supply withDenialLosses(double[][] losses) {
    return new Supply(this, resource -> resources.get(resource).capacity(), losses);
  }

  /** What a plan expects to lose on passengers left behind, if so many seats stay unsold. */
  public double denialLoss(int resource, int seatsLeft) {
    if (denialLosses.length == 0) {
      return 0;
    }
    double[] byHeld = denialLosses[resource];
    int held = resources.get(resource).capacity() - seatsLeft;
    return byHeld[Math.max(0, Math.min(byHeld.length - 1, held))];
  }

  private List<Train> addResources(Network network, Set<String> fixedTrains) {
    List<Service> withCoaches =
        network.services().stream().filter(service -> service.coaches() != null).toList();
    Map<String, Integer> trainIndex = new HashMap<>();
    withCoaches.forEach(service -> trainIndex.put(service.id(), trainIndex.size()));
    for (Leg leg : network.legs()) {
      Integer train = trainIndex.get(leg.service());
      if (train == null) {
        leg.cabins()
            .forEach(
                cabin ->
                    add(
                        new Resource(
                            leg,
                            cabin.name(),
                            cabin.ticketLimit(),
                            cabin.sellable(),
                            Resource.NO_TRAIN)));
      } else {
        Coaches coaches = coachesOf(withCoaches.get(train));
        int seats = coaches.maxReserved() * coaches.seats();
        add(new Resource(leg, Cabin.STANDARD, seats, seats, train));
      }
    }
    int[][] trainOf =
        resources.stream()
            .map(resource -> resource.hasFixedSeats() ? new int[0] : new int[] {resource.train()})
            .toArray(int[][]::new);
    int[][] legsOf = Incidence.transpose(trainOf, withCoaches.size());
    return IntStream.range(0, withCoaches.size())
        .mapToObj(at -> train(withCoaches.get(at), legsOf[at], fixedTrains))
        .toList();
  }

  private static Train train(Service service, int[] legs, Set<String> fixedTrains) {
    Coaches coaches = coachesOf(service);
    return new Train(
        service.id(),
        coaches,
        legs,
        fixedTrains.contains(service.id()) ? coaches.maxReserved() : 0);
  }

  private static Coaches coachesOf(Service service) {
    return Objects.requireNonNull(service.coaches());
  }

  private void add(Resource resource) {
    firstResource.putIfAbsent(resource.leg().id(), resources.size());
    resources.add(resource);
  }

  private int[] reservedResources(Product product) {
    return product.route() instanceof Route.Reserved reserved
        ? resourcesAlong(reserved.legs(), product.cabin())
        : new int[0];
  }

  private List<Ride> unreservedRides(Product product) {
    return product.route() instanceof Route.Unreserved unreserved
        ? unreserved.rides().stream()
            .map(ride -> new Ride(resourcesAlong(ride.legs(), Cabin.STANDARD), ride.share()))
            .toList()
        : List.of();
  }

  private int[] resourcesAlong(List<String> legs, String cabin) {
    int[] along = new int[legs.size()];
    Arrays.setAll(along, at -> resourceOf(legs.get(at), cabin));
    return along;
  }

  private int resourceOf(String leg, String cabin) {
    int first = Objects.requireNonNull(firstResource.get(leg), leg);
    for (int at = first; at < resources.size() && resources.get(at).leg().id().equals(leg); at++) {
      if (resources.get(at).cabin().equals(cabin)) {
        return at;
      }
    }
    throw new IllegalArgumentException("Leg " + leg + " has no cabin " + cabin);
  }

  private static double[] listedFares(Product product) {
    return product.pricing() instanceof Pricing.Fares listed
        ? listed.prices().stream().mapToDouble(Double::doubleValue).toArray()
        : new double[0];
  }

  public int resourceCount() {
    return resources.size();
  }

  public Resource resource(int resource) {
    return resources.get(resource);
  }

  public int capacity(int resource) {
    return resources.get(resource).capacity();
  }

  /** Whether some selling limit is above its seats. */
  public boolean isOverbooked() {
    return overbooked;
  }

  /** The products that take a seat of a resource. */
  public int[] productsOn(int resource) {
    return productsOn[resource];
  }

  public List<Train> trains() {
    return trains;
  }

  public int productCount() {
    return products.size();
  }

  public Product product(int product) {
    return products.get(product);
  }

  /** A product's number, or −1 if there is none with this id. */
  public int productIndex(String id) {
    return productIndex.getOrDefault(id, -1);
  }

  /** The resources in which a product takes a seat; none for an unreserved ticket. */
  public int[] resourcesOf(int product) {
    return resourcesOf[product];
  }

  /** The ways in which an unreserved ticket is used; none for a reserved one. */
  public List<Ride> rides(int product) {
    return rides.get(product);
  }

  public boolean isUnreserved(int product) {
    return resourcesOf[product].length == 0;
  }

  /** A product's allowed prices, ascending; none where any price in a range will do. */
  public double[] fares(int product) {
    return fares[product];
  }

  public double lowestPrice(int product) {
    return lowestPrices[product];
  }

  public double highestPrice(int product) {
    return highestPrices[product];
  }
}
