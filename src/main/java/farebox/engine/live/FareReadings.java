package farebox.engine.live;

import farebox.engine.controls.Controls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The prices that a plan named for one product at one time, by the seats left. */
final class FareReadings {
  private final NavigableMap<Integer, Double> bySeatsLeft =
      new TreeMap<>(Comparator.reverseOrder());
  private final int seatsNow;
  private int withheld;

  FareReadings(int seatsNow) {
    this.seatsNow = seatsNow;
  }

  boolean lacks(int seatsLeft) {
    return !bySeatsLeft.containsKey(seatsLeft);
  }

  /** Notes a price, and how many of the seats left the policy would sell at all. */
  void add(int seatsLeft, double price, int forSale) {
    bySeatsLeft.put(seatsLeft, price);
    if (seatsLeft == bySeatsLeft.lastKey()) {
      withheld = seatsLeft - forSale;
    }
  }

  /**
   * Each reading holds until the next one with fewer seats.
   *
   * @param minChange the share by which a price must differ from the one before it to count. That
   *     for the seats left now always counts.
   */
  List<Controls.Fare> fares(double minChange) {
    List<Controls.Fare> fares = new ArrayList<>();
    if (bySeatsLeft.isEmpty()) {
      return fares;
    }
    double price = bySeatsLeft.firstEntry().getValue();
    for (Map.Entry<Integer, Double> reading : bySeatsLeft.entrySet()) {
      double next = reading.getValue();
      double needed = reading.getKey() == seatsNow ? 0 : minChange;
      if (Math.max(price, next) > Math.min(price, next) * (1 + needed)) {
        fares.add(fare(price, reading.getKey()));
        price = next;
      }
    }
    fares.add(fare(price, withheld));
    return fares;
  }

  private Controls.Fare fare(double price, int seatsProtected) {
    return new Controls.Fare(price, seatsProtected, Math.max(0, seatsNow - seatsProtected));
  }
}
