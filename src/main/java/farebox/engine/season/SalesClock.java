package farebox.engine.season;

import farebox.engine.controls.ClosingTimes;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How long each service and product of a network still has on sale, in real time. */
final class SalesClock {

  private static final int MINUTES_A_DAY = 24 * 60;

  private final ZonedDateTime now;

  /**
   * In minutes from the start of the travel date, which is its end where the timetable is silent.
   */
  private final int[] serviceLeaves;

  private final ClosingTimes closing;
  private final LocalDate firstDateOnSale;
  private final int[] firstService;
  private final int[][] servicesOf;

  SalesClock(Network network, ZonedDateTime now, @Nullable SeasonModel model) {
    // An hour that comes twice is taken for the second, so that nothing that has left is sold.
    this.now = now.withLaterOffsetAtOverlap();
    Map<String, Integer> services = new HashMap<>();
    network.services().forEach(service -> services.put(service.id(), services.size()));
    ToIntFunction<Leg> serviceOf = leg -> Objects.requireNonNull(services.get(leg.service()));
    serviceLeaves = new int[services.size()];
    Arrays.fill(serviceLeaves, Integer.MAX_VALUE);
    for (Leg leg : network.legs()) {
      if (leg.departs() != null) {
        int service = serviceOf.applyAsInt(leg);
        serviceLeaves[service] = Math.min(serviceLeaves[service], leg.departs().minutes());
      }
    }
    Arrays.setAll(
        serviceLeaves,
        service ->
            serviceLeaves[service] == Integer.MAX_VALUE
                ? guess(model, service)
                : serviceLeaves[service]);
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    List<List<List<Leg>>> rides =
        network.products().stream()
            .map(
                product ->
                    product.route().legsByRide().stream()
                        .map(ride -> ride.stream().map(legs::get).toList())
                        .toList())
            .toList();
    closing = new ClosingTimes(network);
    LocalDate first = today();
    while (daysUntil(closing.last(first.minusDays(1), now.getZone())) > 0) {
      first = first.minusDays(1);
    }
    firstDateOnSale = first;
    firstService =
        rides.stream().mapToInt(own -> serviceOf.applyAsInt(own.get(0).get(0))).toArray();
    servicesOf =
        rides.stream()
            .map(own -> own.stream().flatMap(List::stream).mapToInt(serviceOf).distinct().toArray())
            .toArray(int[][]::new);
  }

  /** The model's booking curves count down to a time that it has inferred from the sales. */
  private int guess(@Nullable SeasonModel model, int service) {
    return model == null
        ? MINUTES_A_DAY
        : (int)
            Math.round(
                MINUTES_A_DAY * model.daysLeft(now.toLocalDate(), service)
                    + now.toLocalTime().toSecondOfDay() / 60.0);
  }

  LocalDate today() {
    return now.toLocalDate();
  }

  /** Today, or an earlier travel date whose night train has yet to leave some stop. */
  LocalDate firstDateOnSale() {
    return firstDateOnSale;
  }

  /** The days until the next night's controls, which is not 1 when the clocks change. */
  double untilNextNight() {
    return daysUntil(now.plusDays(1).toInstant());
  }

  /** The service of a product's first leg. */
  int firstService(int product) {
    return firstService[product];
  }

  /** When a product's service leaves its first stop, in days from the start of the travel date. */
  double leavesAt(int product) {
    return (double) serviceLeaves[firstService[product]] / MINUTES_A_DAY;
  }

  int[] servicesOf(int product) {
    return servicesOf[product];
  }

  boolean hasLeft(LocalDate date, int product) {
    return daysOnSale(date, product) <= 0;
  }

  /**
   * The days left on a product's booking curve, which ends when its service leaves its first stop.
   * After that, a product from a later stop has the time until it leaves itself.
   */
  double daysLeft(LocalDate date, int product) {
    double curve = daysUntil(date, serviceLeaves[firstService[product]]);
    return curve > 0 ? curve : daysOnSale(date, product);
  }

  private double daysUntil(LocalDate date, int minutes) {
    return daysUntil(ClosingTimes.onTheClock(date, minutes, now.getZone()));
  }

  private double daysOnSale(LocalDate date, int product) {
    return daysUntil(closing.of(product, date, now.getZone()));
  }

  private double daysUntil(Instant time) {
    return Duration.between(now.toInstant(), time).toSeconds() / (60.0 * MINUTES_A_DAY);
  }
}
