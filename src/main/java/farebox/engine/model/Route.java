package farebox.engine.model;

import java.util.List;

/** Where a product's holder travels. */
public sealed interface Route {

  /** The legs of each way in which the ticket is used. A reserved seat has one. */
  default List<List<String>> legsByRide() {
    return this instanceof Reserved reserved
        ? List.of(reserved.legs())
        : ((Unreserved) this).rides().stream().map(Ride::legs).toList();
  }

  /** A seat on each of these legs, in travel order. */
  record Reserved(List<String> legs) implements Route {
    public Reserved {
      legs = List.copyOf(legs);
    }
  }

  /** No seat: the holder takes one of the rides, and stands if the unreserved coaches are full. */
  record Unreserved(List<Ride> rides) implements Route {
    public Unreserved {
      rides = List.copyOf(rides);
    }
  }

  /** The legs that this share of an unreserved ticket's holders travel on. */
  record Ride(List<String> legs, double share) {
    public Ride {
      legs = List.copyOf(legs);
    }
  }
}
