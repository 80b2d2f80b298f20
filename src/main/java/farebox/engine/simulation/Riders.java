package farebox.engine.simulation;

import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import farebox.engine.numeric.Draws;
import java.util.Arrays;
import java.util.List;

/** Which train each unreserved ticket rides. No control sees this: they choose on the day. */
final class Riders {

  private static final int[] RESERVED = {};

  private final Supply supply;

  /** By product and ride. */
  private final int[][] tickets;

  Riders(Supply supply) {
    this.supply = supply;
    tickets = new int[supply.productCount()][];
    Arrays.setAll(
        tickets,
        product -> supply.isUnreserved(product) ? new int[supply.rides(product).size()] : RESERVED);
  }

  /** Puts a party on the ride that a uniform draw picks; takes it off if the seats are negative. */
  void board(int product, int seats, double draw) {
    int[] byRide = tickets[product];
    if (byRide.length == 0) {
      return;
    }
    List<Ride> rides = supply.rides(product);
    double rest = draw;
    int ride = 0;
    for (int earlier = 0; earlier < byRide.length - 1; earlier++) {
      rest -= rides.get(earlier).share();
      ride += Draws.passed(rest);
    }
    byRide[ride] += seats;
  }

  int[] byResource() {
    int[] riders = new int[supply.resourceCount()];
    for (int product = 0; product < tickets.length; product++) {
      for (int ride = 0; ride < tickets[product].length; ride++) {
        for (int resource : supply.rides(product).get(ride).resources()) {
          riders[resource] += tickets[product][ride];
        }
      }
    }
    return riders;
  }
}
