package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.pricing.PublishedPrices;
import java.util.Arrays;

/**
 * The clock, the seats and the published prices of one sales horizon. Controls see it only as a
 * {@link SalesState}.
 */
public final class Inventory implements SalesState {

  private final Supply supply;
  private final Horizon horizon;
  private final int[] limit;
  private final int[] left;
  private final int[] tickets;

  /** By product. Nearly every question is whether one seat fits, and this answers it at once. */
  private final int[] fullLegs;

  private final PublishedPrices published;
  private LevelEstimate level = LevelEstimate.CERTAIN;
  private double daysLeft;
  private int period;
  private long version;
  private long fillsAndFrees;
  private int fullResources;
  private int held;

  /** The moment when sales open, with nothing sold. */
  public Inventory(CompiledScenario scenario) {
    supply = scenario.supply();
    horizon = scenario.horizon();
    limit = new int[supply.resourceCount()];
    Arrays.setAll(limit, supply::capacity);
    left = limit.clone();
    tickets = new int[supply.productCount()];
    fullLegs = new int[supply.productCount()];
    for (int resource = 0; resource < left.length; resource++) {
      if (left[resource] == 0) {
        countFull(resource, 1);
      }
    }
    daysLeft = horizon.length();
    published = new PublishedPrices(new double[tickets.length]);
  }

  /** A copy of a state that stays as it is when the original moves on. */
  public static Inventory snapshot(CompiledScenario scenario, SalesState sales) {
    var copy = new Inventory(scenario);
    copy.advanceTo(sales.daysLeft());
    copy.level = sales.level();
    Arrays.setAll(copy.tickets, sales::ticketsSold);
    for (int product = 0; product < copy.tickets.length; product++) {
      copy.published.publish(product, sales.priceFloor(product));
    }
    for (int resource = 0; resource < copy.left.length; resource++) {
      copy.setLeft(resource, sales.seatsLeft(resource));
      copy.limit[resource] = sales.seatsLeft(resource) + sales.seatsSold(resource);
    }
    return copy;
  }

  /** Moves the clock towards departure. It never goes back. */
  public void advanceTo(double days) {
    if (days < daysLeft) {
      daysLeft = Math.max(0, days);
      period = horizon.periodAt(daysLeft, period);
    }
  }

  /** Records tickets as sold or, if negative, as returned. The caller has checked that they fit. */
  public void book(int product, int seats) {
    for (int resource : supply.resourcesOf(product)) {
      setLeft(resource, left[resource] - seats);
    }
    tickets[product] += seats;
    version++;
  }

  /** Records seats of one resource as sold, to journeys that are not known. */
  public void take(int resource, int seats) {
    setLeft(resource, left[resource] - seats);
    version++;
  }

  /** Sets how many seats of a resource may be sold in all; never fewer than are sold already. */
  public void limit(int resource, int seats) {
    int sold = seatsSold(resource);
    limit[resource] = Math.max(seats, sold);
    setLeft(resource, limit[resource] - sold);
    version++;
  }

  private void setLeft(int resource, int seats) {
    if ((seats <= 0) != (left[resource] <= 0)) {
      countFull(resource, seats <= 0 ? 1 : -1);
    }
    left[resource] = seats;
  }

  private void countFull(int resource, int change) {
    fillsAndFrees++;
    fullResources += change;
    for (int product : supply.productsOn(resource)) {
      fullLegs[product] += change;
    }
  }

  /** Whether one more seat fits on every product. */
  boolean hasRoomEverywhere() {
    return fullResources == 0;
  }

  /** How often a resource has become full or ceased to be. */
  long fillsAndFrees() {
    return fillsAndFrees;
  }

  /** Takes seats, or gives them back, for the length of a quote. */
  void hold(int product, int seats) {
    book(product, seats);
    held += seats;
  }

  @Override
  public double daysLeft() {
    return daysLeft;
  }

  @Override
  public int period() {
    return period;
  }

  @Override
  public int seatsLeft(int resource) {
    return left[resource];
  }

  @Override
  public int seatsSold(int resource) {
    return limit[resource] - left[resource];
  }

  @Override
  public int ticketsSold(int product) {
    return tickets[product];
  }

  @Override
  public boolean fits(int product, int seats) {
    if (seats == 1) {
      return fullLegs[product] == 0;
    }
    for (int resource : supply.resourcesOf(product)) {
      if (left[resource] < seats) {
        return false;
      }
    }
    return true;
  }

  @Override
  public LevelEstimate level() {
    return level;
  }

  /** Records what is known of the level, for a plan that learns it. */
  public void setLevel(LevelEstimate estimate) {
    level = estimate;
    version++;
  }

  public PublishedPrices published() {
    return published;
  }

  @Override
  public double priceFloor(int product) {
    return published.floor(product);
  }

  @Override
  public long version() {
    return version;
  }

  @Override
  public boolean quotingParty() {
    return held > 0;
  }
}
