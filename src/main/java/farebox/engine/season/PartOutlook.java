package farebox.engine.season;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import farebox.engine.forecast.DepartureLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Adds up what a part's products have sold and are expected to, by service and by leg. */
final class PartOutlook {

  private final Part part;
  private final Supply supply;
  private final Bookings.OnDate booked;
  private final Projection toCome;
  private final PartPricing.Result priced;

  PartOutlook(Part part, Supply supply, Bookings.OnDate booked, PartPricing.Result priced) {
    this.part = part;
    this.supply = supply;
    this.booked = booked;
    this.priced = priced;
    toCome = priced.projection();
  }

  ServiceOutlook of(String service, String policy, boolean runs, DepartureLevel level) {
    double[] riding = new double[supply.productCount()];
    double[] earning = new double[riding.length];
    for (int product = 0; product < riding.length; product++) {
      for (Ride ride : ridesOf(product)) {
        long own = Arrays.stream(ride.resources()).filter(each -> isOf(service, each)).count();
        riding[product] += own > 0 ? ride.share() : 0;
        earning[product] += ride.share() * own / ride.resources().length;
      }
    }
    double held = sum(riding, this::held);
    double taken = sum(earning, product -> booked.revenue(part.products()[product]));
    List<LegOutlook> legs = new ArrayList<>();
    IntStream.range(0, supply.resourceCount())
        .filter(resource -> isOf(service, resource))
        .forEach(resource -> legs.add(leg(resource, runs)));
    return new ServiceOutlook(
        service,
        policy,
        runs,
        (int) Math.round(held),
        taken,
        held + sum(riding, product -> toCome.tickets()[product]),
        taken + sum(earning, product -> toCome.revenue()[product]),
        sum(riding, product -> toCome.spill()[product]),
        level.after().mean(),
        level.before().mean(),
        legs);
  }

  private LegOutlook leg(int resource, boolean runs) {
    Resource seats = supply.resource(resource);
    int[] products = supply.productsOn(resource);
    int held = Arrays.stream(products).map(this::held).sum();
    return new LegOutlook(
        seats.leg().id(),
        seats.cabin(),
        runs ? seats.seats() : 0,
        held,
        held + Arrays.stream(products).mapToDouble(product -> toCome.tickets()[product]).sum(),
        runs ? priced.bidPrices().get(resource) : null);
  }

  private List<Ride> ridesOf(int product) {
    return supply.isUnreserved(product)
        ? supply.rides(product)
        : List.of(new Ride(supply.resourcesOf(product), 1));
  }

  private boolean isOf(String service, int resource) {
    return supply.resource(resource).leg().service().equals(service);
  }

  private int held(int product) {
    return booked.held(part.products()[product]);
  }

  private static double sum(double[] weights, IntToDoubleFunction figure) {
    return IntStream.range(0, weights.length)
        .mapToDouble(product -> weights[product] * figure.applyAsDouble(product))
        .sum();
  }
}
