package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.Quotes;
import java.util.List;

/** Stands between customers and a control: keeps the clock, holds the reviews, guards the seats. */
public final class SalesDesk implements Quotes {

  private final Supply supply;
  private final double seatShare;
  private final Inventory inventory;
  private final Control control;
  private double nextReview;
  private double steadyUntil;
  private long fillsAndFrees;
  private long priceVersion;

  /** Opens a desk on an inventory, which from here on only the desk changes. */
  public SalesDesk(CompiledScenario scenario, ControlSource plan, Inventory inventory) {
    this.supply = scenario.supply();
    this.seatShare = plan.seatShare();
    this.inventory = inventory;
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      inventory.limit(resource, capacity(resource));
    }
    this.control = plan.open(inventory);
    followControl();
  }

  public SalesState sales() {
    return inventory;
  }

  /** The most seats of a resource that any control under this plan may sell. */
  public int capacity(int resource) {
    Resource seats = supply.resource(resource);
    return seats.hasFixedSeats() ? seats.capacityAt(seatShare) : seats.capacity();
  }

  /** The days left at the control's next review, or {@link Control#NEVER}. */
  public double nextReview() {
    return nextReview;
  }

  /** Moves the clock on, holding each review that falls due on the way at its own time. */
  public void advanceTo(double daysLeft) {
    while (nextReview >= daysLeft && nextReview >= 0) {
      inventory.advanceTo(nextReview);
      control.review();
      followControl();
    }
    inventory.advanceTo(daysLeft);
  }

  private void followControl() {
    nextReview = control.nextReview();
    steadyUntil = Control.UNSTEADY;
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      inventory.limit(resource, Math.min(capacity(resource), control.seatLimit(resource)));
    }
  }

  /** A customer has come, and has not yet been shown a price. */
  public void request() {
    control.requested();
  }

  @Override
  public long priceVersion() {
    if (inventory.daysLeft() <= steadyUntil || inventory.fillsAndFrees() != fillsAndFrees) {
      fillsAndFrees = inventory.fillsAndFrees();
      steadyUntil = control.steadyUntil();
      priceVersion++;
    }
    return priceVersion;
  }

  @Override
  public double price(int product, int party) {
    return inventory.fits(product, party) ? control.price(product) : Control.CLOSED;
  }

  @Override
  public double quoteEachSeat(int product, int party, double[] prices) {
    prices[0] = price(product, party);
    double dearest = prices[0];
    int held = 0;
    while (held + 1 < party && dearest != Control.CLOSED) {
      inventory.hold(product, 1);
      held++;
      prices[held] = control.price(product);
      dearest = Math.max(dearest, prices[held]);
    }
    if (held > 0) {
      inventory.hold(product, -held);
    }
    return dearest;
  }

  public void sell(int product, int seats) {
    if (!inventory.fits(product, seats)) {
      throw new IllegalStateException(
          seats + " seats of " + supply.product(product).id() + " do not fit");
    }
    inventory.book(product, seats);
    control.booked(product, seats);
  }

  /** Enters seats that were sold elsewhere or, if negative, returned. The limits give way. */
  public void enter(int product, int seats) {
    for (int resource : supply.resourcesOf(product)) {
      if (inventory.seatsLeft(resource) < seats) {
        inventory.limit(resource, inventory.seatsSold(resource) + seats);
      }
    }
    inventory.book(product, seats);
    control.booked(product, seats);
  }

  public void takeBack(int product, int seats) {
    inventory.book(product, -seats);
    control.booked(product, -seats);
  }

  /** The coaches that each train would run with if it left now. */
  public List<Formation> coaches() {
    return control.coaches();
  }

  public boolean coachesSettled() {
    return control.coachesSettled();
  }
}
