package farebox.engine.simulation;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.Chooser;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.sales.SalesDesk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sales horizon under one plan, from the first customer to departure. */
final class Replication implements Chooser.Purchases {

  private final CompiledDemand demand;
  private final Conditions.@Nullable Cancellations cancellations;
  private final SalesDesk desk;
  private final Chooser[] choosers;
  private final Observer observer;
  private final Ledger ledger;
  private final Customer customer;

  /** When something other than a customer is next due: a return, or a look by the observer. */
  private double nextEvent;

  Replication(
      Supply supply,
      CompiledDemand demand,
      Conditions conditions,
      SalesDesk desk,
      Chooser[] choosers,
      Customer customer,
      Observer observer) {
    this.demand = demand;
    this.cancellations = conditions.cancellations();
    this.desk = desk;
    this.choosers = choosers;
    this.observer = observer;
    this.ledger = new Ledger(supply, desk, observer);
    this.customer = customer;
    this.nextEvent = observer.nextLook();
  }

  /** The organiser asks for one seat after another, and takes each that its rider would pay for. */
  void serve(GroupOrganiser organiser, List<GroupOrganiser.Participant> party) {
    advanceTo(desk.sales().daysLeft());
    int product = organiser.product();
    for (GroupOrganiser.Participant participant : party) {
      desk.request();
      double price = desk.price(product, 1);
      if (price <= participant.mostPaid()) {
        desk.sell(product, 1);
        ledger.enter(product, 1, price, 0);
        if (participant.returns()) {
          expectReturn(0, product, 1, price, organiser.fee(), 0);
        }
      }
    }
  }

  /** Serves the party that the customer has been filled in with. */
  void serveCustomer() {
    advanceTo(customer.daysLeft);
    desk.request();
    observer.arrived(customer, demand.segment(customer.segment), desk);
    choosers[customer.segment].choose(customer.period, customer.taste, customer.party, desk, this);
  }

  @Override
  public void atOnePrice(int product, double price) {
    desk.sell(product, customer.party);
    enter(product, customer.party, price);
  }

  @Override
  public void seatBySeat(int product, double[] prices) {
    desk.sell(product, customer.party);
    for (int seat = 0; seat < customer.party; seat++) {
      enter(product, 1, prices[seat]);
    }
  }

  private void enter(int product, int seats, double price) {
    ledger.enter(product, seats, price, customer.rideDraw());
    if (cancellations != null && customer.cancellationDraw() < cancellations.share()) {
      double when = customer.daysLeft * customer.cancellationDraw() / cancellations.share();
      expectReturn(when, product, seats, price, cancellations.fee(), customer.rideDraw());
    }
  }

  private void expectReturn(
      double daysLeft, int product, int seats, double price, double fee, double rideDraw) {
    ledger.expectReturn(daysLeft, product, seats, price, fee, rideDraw);
    nextEvent = Math.max(nextEvent, daysLeft);
  }

  private void advanceTo(double daysLeft) {
    while (nextEvent >= daysLeft && nextEvent >= 0) {
      desk.advanceTo(nextEvent);
      if (ledger.nextReturn() == nextEvent) {
        ledger.takeNextReturn();
      } else {
        observer.look(desk);
      }
      nextEvent = Math.max(ledger.nextReturn(), observer.nextLook());
    }
    desk.advanceTo(daysLeft);
  }

  Outcome depart() {
    advanceTo(0);
    return ledger.close();
  }
}
