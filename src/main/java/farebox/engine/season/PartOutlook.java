package farebox.engine.season;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import farebox.engine.forecast.DepartureLevel;
import farebox.engine.sales.Formation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up what a part's products have sold and are expected to, by service and by leg. */
final class PartOutlook {

  private final Part part;
  private final Supply supply;
  private final BookingsOnHand.OnDate booked;
  private final Projection toCome;
  private final @Nullable PartPricing priced;

  /** Takes no pricing if nothing is on sale. */
  PartOutlook(
      Part part, Supply supply, BookingsOnHand.OnDate booked, @Nullable PartPricing priced) {
    this.part = part;
    this.supply = supply;
    this.booked = booked;
    this.priced = priced;
    toCome = priced == null ? Projection.none(supply.productCount()) : priced.project();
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
    double coming = sum(riding, product -> toCome.tickets()[product]);
    double taken = sum(earning, product -> booked.revenue(part.products()[product]));
    int[] resources =
        IntStream.range(0, supply.resourceCount()).filter(each -> isOf(service, each)).toArray();
    List<LegOutlook> legs = Arrays.stream(resources).mapToObj(each -> leg(each, runs)).toList();
    int[] open =
        IntStream.range(0, riding.length)
            .filter(product -> riding[product] > 0 && priced != null && priced.isOnSale(product))
            .toArray();
    return new ServiceOutlook(
        service,
        policy,
        runs,
        runs && open.length > 0,
        (int) Math.round(held),
        taken,
        held + coming,
        taken + sum(earning, product -> toCome.revenue()[product]),
        sum(riding, product -> toCome.spill()[product]),
        level.after().mean(),
        level.before().mean(),
        runs ? usualPassengers(level, held, coming, legs) : 0,
        level.before().spread(),
        restraint(open),
        legs,
        Arrays.stream(resources)
            .mapToObj(this::coachesOn)
            .flatMap(Optional::stream)
            .findFirst()
            .orElse(null),
        null,
        null);
  }

  /** The model knows what the usual level would have sold so far, at the prices that were shown. */
  private static double usualPassengers(
      DepartureLevel level, double held, double coming, List<LegOutlook> legs) {
    double usual = level.before().mean();
    double kept = level.sold() > 0 ? Math.min(1, held / level.sold()) : 1;
    double soFar = level.expected() > 0 ? usual * level.expected() * kept : held;
    double all = soFar + (coming > 0 && usual > 0 ? coming * usual / level.after().mean() : coming);
    double load = legs.stream().mapToDouble(LegOutlook::load).max().orElse(0);
    return load > 0 ? Math.min(all, (held + coming) / load) : all;
  }

  private Restraint restraint(int[] products) {
    return Arrays.stream(products)
        .boxed()
        .filter(product -> toCome.spill()[product] > 0)
        .max(Comparator.comparingDouble(product -> toCome.spill()[product]))
        .map(product -> Objects.requireNonNull(priced).restraintOf(product))
        .orElse(Restraint.NONE);
  }

  private LegOutlook leg(int resource, boolean runs) {
    Resource seats = supply.resource(resource);
    int[] products = supply.productsOn(resource);
    int held = Arrays.stream(products).map(this::held).sum();
    Optional<Integer> unreservedSeats =
        coachesOn(resource)
            .map(run -> run.unreserved() * supply.trains().get(seats.train()).coaches().seats());
    double riders = unreservedSeats.isEmpty() ? 0 : unreservedPassengers(resource);
    return new LegOutlook(
        seats.leg().id(),
        seats.cabin(),
        runs ? seats.seats() : 0,
        held,
        held + Arrays.stream(products).mapToDouble(product -> toCome.tickets()[product]).sum(),
        runs && priced != null ? priced.bidPrice(resource) : null,
        unreservedSeats.filter(count -> count > 0).map(count -> riders / count).orElse(null),
        Math.max(0, riders - unreservedSeats.orElse(0)));
  }

  private Optional<Formation> coachesOn(int resource) {
    int train = supply.resource(resource).train();
    return train == Resource.NO_TRAIN || toCome.coaches().isEmpty()
        ? Optional.empty()
        : Optional.of(toCome.coaches().get(train));
  }

  private double unreservedPassengers(int resource) {
    double riders = 0;
    for (int product = 0; product < supply.productCount(); product++) {
      for (Ride ride : supply.rides(product)) {
        if (Arrays.stream(ride.resources()).anyMatch(each -> each == resource)) {
          riders += ride.share() * (held(product) + toCome.tickets()[product]);
        }
      }
    }
    return riders;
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
