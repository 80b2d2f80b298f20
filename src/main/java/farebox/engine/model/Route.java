package farebox.engine.model;

import java.util.List;

/** Where a product's holder travels. */
public sealed interface Route {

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
