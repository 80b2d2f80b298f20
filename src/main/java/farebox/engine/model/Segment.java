package farebox.engine.model;

import java.util.List;
import java.util.Set;

/**
 * Customers who behave alike.
 *
 * @param arrivals the expected customers in each period, buyers or not
 */
public record Segment(String id, List<Double> arrivals, Demand demand) {

  public Segment {
    arrivals = List.copyOf(arrivals);
  }

  /** The same customers, {@code factor} times as many. */
  public Segment scaled(double factor) {
    return new Segment(id, arrivals.stream().map(count -> count * factor).toList(), demand);
  }

  /** The same customers without some products to choose. If none is left, nobody comes. */
  public Segment without(Set<String> withdrawn) {
    return demand
        .without(withdrawn)
        .map(left -> new Segment(id, arrivals, left))
        .orElseGet(() -> scaled(0));
  }
}
