package farebox.engine.model;

import java.util.List;
import java.util.Set;

/**
 * Customers who behave alike.
 *
 * @param arrivals the expected customers in each period, buyers or not
 * @param discount the share of the posted price that they do not pay, as with a railcard
 */
public record Segment(String id, List<Double> arrivals, Demand demand, double discount) {

  public Segment {
    arrivals = List.copyOf(arrivals);
  }

  /** Customers who pay the posted price. */
  public Segment(String id, List<Double> arrivals, Demand demand) {
    this(id, arrivals, demand, 0);
  }

  public Segment withArrivals(List<Double> others) {
    return new Segment(id, others, demand, discount);
  }

  public Segment withDemand(Demand other) {
    return new Segment(id, arrivals, other, discount);
  }

  public Segment withDiscount(double share) {
    return new Segment(id, arrivals, demand, share);
  }

  /** The same customers, {@code factor} times as many. */
  public Segment scaled(double factor) {
    return withArrivals(arrivals.stream().map(count -> count * factor).toList());
  }

  /** The same customers without some products to choose. If none is left, nobody comes. */
  public Segment without(Set<String> withdrawn) {
    return demand.without(withdrawn).map(this::withDemand).orElseGet(() -> scaled(0));
  }
}
