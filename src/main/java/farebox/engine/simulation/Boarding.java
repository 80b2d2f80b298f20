package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.model.NoShows;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Who travels, of those who hold a ticket at departure. Passengers board in the order in which they
 * booked, and one who finds an overbooked leg full is left behind for the whole journey.
 */
final class Boarding {

  private final Supply supply;
  private final NoShows noShows;
  private final SalesState start;

  /** Those who will turn up, kept only where some leg is overbooked. */
  private final List<Ticket> queue = new ArrayList<>();

  /** By product: the tickets whose holders do not travel. */
  private final int[] unused;

  private long denied;
  private double refunds;

  /**
   * The tickets of the starting state were sold before the replication, which leaves their money
   * out.
   */
  Boarding(CompiledScenario scenario, SalesState start) {
    supply = scenario.supply();
    noShows = scenario.source().forecast().noShows();
    this.start = start;

    unused = new int[supply.productCount()];
  }

  void expect(Ticket ticket) {
    if (supply.isOverbooked() && !supply.isUnreserved(ticket.product())) {
      queue.add(ticket);
    }
  }

  void noShow(Ticket ticket) {
    unused[ticket.product()] += ticket.seats();
    refunds += ticket.seats() * ticket.paid() * noShows.refund();
  }

  void board() {
    if (queue.isEmpty()) {
      return;
    }
    int[] free = new int[supply.resourceCount()];
    Arrays.setAll(free, this::seatsFree);
    for (Ticket ticket : queue) {
      int[] resources = supply.resourcesOf(ticket.product());
      int seated = ticket.seats();
      for (int resource : resources) {
        seated = Math.min(seated, free[resource]);
      }
      for (int resource : resources) {
        free[resource] -= seated;
      }
      int left = ticket.seats() - seated;
      unused[ticket.product()] += left;
      denied += left;
      refunds += left * ticket.paid();
    }
  }

  private int seatsFree(int index) {
    Resource resource = supply.resource(index);
    int taken = (int) Math.round((1 - noShows.share()) * start.seatsSold(index));
    return resource.isOverbooked() ? Math.max(0, resource.seats() - taken) : Integer.MAX_VALUE;
  }

  /** By resource: the reserved seats whose holders do not travel. */
  int[] absent() {
    int[] absent = new int[supply.resourceCount()];
    for (int product = 0; product < unused.length; product++) {
      if (unused[product] > 0) {
        for (int resource : supply.resourcesOf(product)) {
          absent[resource] += unused[product];
        }
      }
    }
    return absent;
  }

  /** What those who do not turn up, and those who are left behind, get back. */
  double refunds() {
    return refunds;
  }

  long denied() {
    return denied;
  }

  double deniedCost() {
    return denied * noShows.deniedCost();
  }

  double passengerCost(SalesState atDeparture) {
    double cost = 0;
    for (int product = 0; product < unused.length; product++) {
      int travelled =
          atDeparture.ticketsSold(product) - start.ticketsSold(product) - unused[product];
      cost += travelled * supply.product(product).cost();
    }
    return cost;
  }
}
