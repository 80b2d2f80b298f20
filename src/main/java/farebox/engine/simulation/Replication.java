package farebox.engine.simulation;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.sales.SalesDesk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sales horizon under one plan, from the first customer to departure. */
final class Replication {

  private final CompiledDemand demand;
  private final Conditions.@Nullable Cancellations cancellations;
  private final SalesDesk desk;
  private final LogitChooser chooser;
  private final Observer observer;
  private final Ledger ledger;
  private final double[] seatPrices;

  /** When something other than a customer is next due: a return, or a look by the observer. */
  private double nextEvent;

  Replication(
      Supply supply,
      CompiledDemand demand,
      Conditions conditions,
      SalesDesk desk,
      LogitChooser chooser,
      Observer observer) {
    this.demand = demand;
    this.cancellations = conditions.cancellations();
    this.desk = desk;
    this.chooser = chooser;
    this.observer = observer;
    this.ledger = new Ledger(supply, desk, observer);
    this.seatPrices = new double[demand.largestParty()];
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

  void serve(Customer customer) {
    advanceTo(customer.daysLeft);
    desk.request();
    SegmentDemand segment = demand.segment(customer.segment);
    observer.arrived(customer, segment, desk);
    if (segment instanceof LogitDemand logit) {
      serveLogit(customer, logit);
    } else {
      serveWillingness(customer, (WillingnessDemand) segment);
    }
  }

  private void serveLogit(Customer customer, LogitDemand segment) {
    int option = chooser.choose(segment, customer, desk);
    if (option != LogitChooser.LEAVES) {
      int product = segment.products()[option];
      desk.sell(product, customer.party);
      enter(customer, product, customer.party, chooser.quoted(customer.segment, option));
    }
  }

  private void serveWillingness(Customer customer, WillingnessDemand segment) {
    int product = segment.product();
    double mostPaid = segment.mostPaid(customer.period, customer.taste);
    if (mostPaid >= 0 && desk.quoteEachSeat(product, customer.party, seatPrices) <= mostPaid) {
      desk.sell(product, customer.party);
      for (int seat = 0; seat < customer.party; seat++) {
        enter(customer, product, 1, seatPrices[seat]);
      }
    }
  }

  private void enter(Customer customer, int product, int seats, double price) {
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
