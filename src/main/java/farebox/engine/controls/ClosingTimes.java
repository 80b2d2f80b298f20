package farebox.engine.controls;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** When each product of a network goes off sale on a travel date: as its own first leg leaves. */
public final class ClosingTimes {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** By product, from the start of the travel date. It is the date's end where no time is given. */
  private final int[] minutes;

  public ClosingTimes(Network network) {
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    minutes = network.products().stream().mapToInt(product -> lastStart(product, legs)).toArray();
  }

  /** An unreserved ticket is on sale until the last of its rides leaves. */
  private static int lastStart(Product product, Map<String, Leg> legs) {
    return product.route().legsByRide().stream()
        .map(ride -> Objects.requireNonNull(legs.get(ride.get(0))))
        .mapToInt(leg -> leg.departs() == null ? MINUTES_A_DAY : leg.departs().minutes())
        .max()
        .orElseThrow();
  }

  /** The instant of a time in a timetable, which follows the zone's clocks when they change. */
  public static Instant onTheClock(LocalDate date, int minutes, ZoneId zone) {
    return date.atStartOfDay().plusMinutes(minutes).atZone(zone).toInstant();
  }

  public Instant of(int product, LocalDate date, ZoneId zone) {
    return onTheClock(date, minutes[product], zone);
  }

  /** The products that are off sale at some time. */
  public IntPredicate closedAt(Instant now, LocalDate date, ZoneId zone) {
    // Most requests are for a later date, and need not work out each product's time.
    return LocalDate.ofInstant(now, zone).isBefore(date.minusDays(1))
        ? product -> false
        : product -> !now.isBefore(of(product, date, zone));
  }

  /** When the last product goes off sale. */
  public Instant last(LocalDate date, ZoneId zone) {
    // A time that the clocks skip comes later than some that follow it in the timetable.
    return IntStream.range(0, minutes.length)
        .mapToObj(product -> of(product, date, zone))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
