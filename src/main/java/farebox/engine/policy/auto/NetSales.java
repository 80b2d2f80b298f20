package farebox.engine.policy.auto;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/**
 * A sales state without the tickets that are expected to be cancelled, and with the capacities that
 * a plan has set itself. Which tickets those are is settled only by {@link #expectBack}.
 */
final class NetSales implements SalesState {

  private final SalesState held;
  private final Supply planned;
  private final int[] ticketsBack;
  private final int[] seatsBack;
  private long revisions;

  NetSales(SalesState held, Supply planned) {
    this.held = held;
    this.planned = planned;
    ticketsBack = new int[planned.productCount()];
    seatsBack = new int[planned.resourceCount()];
  }

  /**
   * Counts on this share of the tickets now held coming back. Fractions carry over between
   * products.
   */
  void expectBack(double share) {
    Arrays.fill(seatsBack, 0);
    double fraction = 0;
    for (int product = 0; product < ticketsBack.length; product++) {
      fraction += share * held.ticketsSold(product);
      ticketsBack[product] = (int) fraction;
      fraction -= ticketsBack[product];
      for (int resource : planned.resourcesOf(product)) {
        seatsBack[resource] += ticketsBack[product];
      }
    }
    revisions++;
  }

  /** The tickets of a resource that may be held before the plan's own capacity is reached. */
  int ticketLimit(int resource) {
    return planned.capacity(resource) + seatsBack[resource];
  }

  @Override
  public int seatsLeft(int resource) {
    return planned.resource(resource).hasFixedSeats()
        ? Math.max(0, planned.capacity(resource) - seatsSold(resource))
        : held.seatsLeft(resource);
  }

  @Override
  public int seatsSold(int resource) {
    return Math.max(0, held.seatsSold(resource) - seatsBack[resource]);
  }

  @Override
  public int ticketsSold(int product) {
    return Math.max(0, held.ticketsSold(product) - ticketsBack[product]);
  }

  @Override
  public boolean fits(int product, int seats) {
    for (int resource : planned.resourcesOf(product)) {
      if (seatsLeft(resource) < seats) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long version() {
    return held.version() + revisions;
  }

  @Override
  public double daysLeft() {
    return held.daysLeft();
  }

  @Override
  public int period() {
    return held.period();
  }

  @Override
  public double priceFloor(int product) {
    return held.priceFloor(product);
  }

  @Override
  public LevelEstimate level() {
    return held.level();
  }

  @Override
  public boolean quotingParty() {
    return held.quotingParty();
  }
}
