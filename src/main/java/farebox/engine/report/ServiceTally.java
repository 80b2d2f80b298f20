package farebox.engine.report;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import farebox.engine.live.Loads;
import farebox.engine.model.Coaches;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sums a date's tickets and revenue by service. Threads may share it. */
public final class ServiceTally {

  private static final double FULL = 0.95;

  /** A product's passengers and revenue on one service, for each ticket and each unit of money. */
  private record Share(int service, double passengers, double revenue) {}

  private final Supply supply;
  private final List<Service> services;
  private final int[] serviceOf;
  private final boolean hasDistances;
  private final List<List<Share>> shares;

  public ServiceTally(CompiledScenario scenario) {
    Network network = scenario.source().network();
    supply = scenario.supply();
    services = network.services();
    List<String> ids = services.stream().map(Service::id).toList();
    serviceOf =
        IntStream.range(0, supply.resourceCount())
            .map(at -> ids.indexOf(supply.resource(at).leg().service()))
            .toArray();
    hasDistances = network.legs().stream().allMatch(leg -> leg.km() != null);
    shares = IntStream.range(0, supply.productCount()).mapToObj(this::sharesOf).toList();
  }

  public boolean hasDistances() {
    return hasDistances;
  }

  /** The services on which a product's holder may ride. */
  public IntStream servicesOf(int product) {
    return shares.get(product).stream().mapToInt(Share::service);
  }

  /**
   * By service of the network.
   *
   * @param capacities by resource; empty for those of the network
   */
  public List<ServiceSales> of(int[] tickets, double[] revenues, int[] capacities) {
    double[] passengers = new double[services.size()];
    double[] revenue = new double[services.size()];
    for (int product = 0; product < tickets.length; product++) {
      for (Share share : shares.get(product)) {
        passengers[share.service()] += share.passengers() * tickets[product];
        revenue[share.service()] += share.revenue() * revenues[product];
      }
    }
    ServiceSales[] sales = new ServiceSales[services.size()];
    Arrays.setAll(
        sales,
        at -> new ServiceSales(services.get(at).id(), passengers[at], revenue[at], 0, 0, 0, 0, 0));
    double[] onBoard = onBoard(tickets);
    for (int resource = 0; resource < onBoard.length; resource++) {
      sales[serviceOf[resource]] =
          withLeg(
              sales[serviceOf[resource]], resource, onBoard[resource], seats(resource, capacities));
    }
    return List.of(sales);
  }

  /** By resource. An unreserved ticket counts by its chance of riding there. */
  public double[] onBoard(int[] tickets) {
    var loads = new Loads(supply, product -> tickets[product]);
    return IntStream.range(0, supply.resourceCount()).mapToDouble(loads::passengers).toArray();
  }

  /** A train whose coaches are a decision has the seats of the most that it may run. */
  public int seats(int resource, int[] capacities) {
    int reserved = capacities.length > 0 ? capacities[resource] : supply.capacity(resource);
    if (supply.resource(resource).hasFixedSeats() || reserved == 0) {
      return reserved;
    }
    Coaches coaches = supply.trains().get(supply.resource(resource).train()).coaches();
    return coaches.max() * coaches.seats();
  }

  private ServiceSales withLeg(ServiceSales sales, int resource, double onBoard, int seats) {
    double km = hasDistances ? Objects.requireNonNull(supply.resource(resource).leg().km()) : 1;
    double load = seats == 0 ? 0 : onBoard / seats;
    return new ServiceSales(
        sales.service(),
        sales.passengers(),
        sales.revenue(),
        sales.passengerKm() + km * onBoard,
        sales.seatKm() + km * seats,
        Math.max(sales.peakLoad(), load),
        sales.legs() + (seats > 0 ? 1 : 0),
        sales.fullLegs() + (load > FULL ? 1 : 0));
  }

  private List<Share> sharesOf(int product) {
    List<Ride> rides =
        supply.isUnreserved(product)
            ? supply.rides(product)
            : List.of(new Ride(supply.resourcesOf(product), 1));
    List<Share> own = new ArrayList<>();
    for (Ride ride : rides) {
      Arrays.stream(ride.resources())
          .mapToObj(resource -> serviceOf[resource])
          .collect(Collectors.groupingBy(service -> service, Collectors.counting()))
          .forEach(
              (service, legs) ->
                  own.add(
                      new Share(
                          service,
                          ride.share(),
                          ride.share() * (double) legs / ride.resources().length)));
    }
    return own;
  }
}
