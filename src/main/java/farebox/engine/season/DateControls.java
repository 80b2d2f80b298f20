package farebox.engine.season;

import farebox.engine.controls.Controls;
import java.time.LocalDate;
import java.util.List;

/**
 * The controls of one travel date, by the products of the whole network, and what is expected of
 * them.
 *
 * @param services those that have products, in the network's order; none for a date that is over,
 *     or if only controls were asked for
 */
public record DateControls(LocalDate date, Controls controls, List<ServiceOutlook> services) {

  public DateControls {
    services = List.copyOf(services);
  }

  /** The expected final revenue of all services. */
  public double revenue() {
    return services.stream().mapToDouble(ServiceOutlook::revenue).sum();
  }
}
