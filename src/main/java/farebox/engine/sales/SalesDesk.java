package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.Quotes;
import farebox.engine.demand.SegmentDemand;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between customers and a control. It keeps the clock, holds the reviews, learns the level
 * of demand for a plan that wants it, refuses seats that are not there, and makes every control
 * keep {@code neverDecrease}.
 */
public final class SalesDesk implements Quotes {

  private final Supply supply;
  private final double seatShare;
  private final Inventory inventory;
  private final Control control;
  private final boolean neverDecrease;
  private final boolean publishesEachChange;
  private final boolean hasFloors;
  private final @Nullable LevelLearner learner;
  private double nextLook = Control.NEVER;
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
    learner =
        plan.learnsFrom().map(forecast -> new LevelLearner(forecast, inventory, this)).orElse(null);
    this.control = plan.open(inventory);
    neverDecrease = scenario.priceRules().neverDecrease();
    publishesEachChange = neverDecrease && !control.onlyRises();
    hasFloors =
        neverDecrease
            || IntStream.range(0, supply.productCount())
                .anyMatch(product -> inventory.priceFloor(product) > 0);
    publishChange();
    followControl();
    look();
  }

  public SalesState sales() {
    return inventory;
  }

  /** What the sales until now say of the level. Asking changes no price. */
  public LevelEstimate level() {
    return learner == null ? inventory.level() : learner.levelAfter(0);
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
    for (double next = nextStop(); next >= daysLeft && next >= 0; next = nextStop()) {
      boolean reviews = next == nextReview;
      if (reviews && neverDecrease && !publishesEachChange) {
        publish(product -> true);
      }
      inventory.advanceTo(next);
      if (learner != null) {
        learner.update();
      }
      if (reviews) {
        control.review();
        publishChange();
        followControl();
      }
      look();
    }
    inventory.advanceTo(daysLeft);
  }

  private double nextStop() {
    return nextReview > nextLook ? nextReview : nextLook;
  }

  private void look() {
    if (learner != null) {
      learner.look();
      nextLook = learner.nextLook();
    }
  }

  private void publishChange() {
    if (publishesEachChange) {
      publish(product -> inventory.fits(product, 1));
    }
  }

  private void publish(IntPredicate onSale) {
    for (int product = 0; product < supply.productCount(); product++) {
      if (inventory.priceFloor(product) != Control.CLOSED && onSale.test(product)) {
        inventory.published().publish(product, control.price(product));
      }
    }
  }

  private double offered(int product) {
    return publishesEachChange && !inventory.quotingParty()
        ? inventory.priceFloor(product)
        : inventory.published().allowed(product, control.price(product));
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
    publishChange();
  }

  @Override
  public long priceVersion() {
    if (inventory.daysLeft() <= steadyUntil || inventory.fillsAndFrees() != fillsAndFrees) {
      fillsAndFrees = inventory.fillsAndFrees();
      steadyUntil = publishesEachChange ? Control.UNSTEADY : control.steadyUntil();
      priceVersion++;
    }
    return priceVersion;
  }

  @Override
  public double price(int product, int party) {
    return inventory.fits(product, party) ? offered(product) : Control.CLOSED;
  }

  @Override
  public boolean weigh(SegmentDemand segment, int party, double[] weights) {
    if (hasFloors || !control.weigh(segment, weights)) {
      return false;
    }
    if (party > 1 || !inventory.hasRoomEverywhere()) {
      int[] products = segment.products();
      for (int option = 0; option < products.length; option++) {
        if (!inventory.fits(products[option], party)) {
          weights[option] = 0;
        }
      }
    }
    return true;
  }

  @Override
  public double quoteEachSeat(int product, int party, double[] prices) {
    prices[0] = price(product, party);
    double dearest = prices[0];
    int held = 0;
    while (held + 1 < party && dearest != Control.CLOSED) {
      inventory.hold(product, 1);
      held++;
      prices[held] = offered(product);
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
    book(product, seats);
  }

  /** Enters seats that were sold elsewhere or, if negative, returned. The limits give way. */
  public void enter(int product, int seats) {
    for (int resource : supply.resourcesOf(product)) {
      if (inventory.seatsLeft(resource) < seats) {
        inventory.limit(resource, inventory.seatsSold(resource) + seats);
      }
    }
    book(product, seats);
  }

  public void takeBack(int product, int seats) {
    book(product, -seats);
  }

  private void book(int product, int seats) {
    inventory.book(product, seats);
    if (learner != null) {
      learner.booked(seats);
    }
    control.booked(product, seats);
    publishChange();
    if (learner != null && learner.wantsToLook()) {
      learner.look();
    }
  }

  /** The coaches that each train would run with if it left now. */
  public List<Formation> coaches() {
    return control.coaches();
  }

  public boolean coachesSettled() {
    return control.coachesSettled();
  }
}
