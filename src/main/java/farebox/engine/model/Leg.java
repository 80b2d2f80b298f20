package farebox.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One service between two consecutive stops.
 *
 * @param cabins empty where the service's coaches are a decision
 */
public record Leg(
    String id,
    String service,
    String from,
    String to,
    @Nullable ClockTime departs,
    @Nullable ClockTime arrives,
    @Nullable Double km,
    List<Cabin> cabins) {

  public Leg {
    cabins = List.copyOf(cabins);
  }

  public Leg withCabins(List<Cabin> others) {
    return new Leg(id, service, from, to, departs, arrives, km, others);
  }
}
