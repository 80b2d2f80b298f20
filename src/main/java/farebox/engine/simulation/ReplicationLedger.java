package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The money and the tickets of one replication, with the tickets that are going to come back. */
final class ReplicationLedger {

  /** Seats that come back at a time. The number keeps returns at one time in the order of sale. */
  private record Return(double daysLeft, long number, Ticket ticket, double fee) {}

  private final Supply supply;
  private final SalesDesk desk;
  private final Observer observer;
  private final Riders riders;
  private final Boarding boarding;
  private final PriorityQueue<Return> returns =
      new PriorityQueue<>(
          Comparator.comparingDouble(Return::daysLeft)
              .reversed()
              .thenComparingLong(Return::number));
  private long returnCount;
  private long splitJourneys;
  private double revenue;

  ReplicationLedger(
      CompiledScenario scenario, SalesState start, SalesDesk desk, Observer observer) {
    this.supply = scenario.supply();
    this.desk = desk;
    this.observer = observer;
    this.riders = new Riders(supply);
    this.boarding = new Boarding(scenario, start);
  }

  /** Enters seats that the desk has sold at a posted price. */
  void enter(int product, int seats, double price, double paid, double rideDraw) {
    revenue += seats * paid;
    riders.board(product, seats, rideDraw);
    observer.sold(product, seats, price, desk);
    if (paid != price) {
      observer.discounted(product, seats * (price - paid));
    }
  }

  void countSplit(int party) {
    splitJourneys += party;
  }

  void expectReturn(double daysLeft, Ticket ticket, double fee) {
    returns.add(new Return(daysLeft, returnCount++, ticket, fee));
  }

  void expectNoShow(Ticket ticket) {
    riders.board(ticket.product(), -ticket.seats(), ticket.rideDraw());
    boarding.noShow(ticket);
  }

  void expectPassengers(Ticket ticket) {
    boarding.expect(ticket);
  }

  /** The days left when the next tickets come back, or {@link Control#NEVER}. */
  double nextReturn() {
    Return next = returns.peek();
    return next == null ? Control.NEVER : next.daysLeft();
  }

  void takeNextReturn() {
    Return back = returns.remove();
    Ticket ticket = back.ticket();
    desk.takeBack(ticket.product(), ticket.seats());
    revenue -= ticket.seats() * Math.max(0, ticket.paid() - back.fee());
    riders.board(ticket.product(), -ticket.seats(), ticket.rideDraw());
    observer.returned(ticket.product(), ticket.seats(), ticket.price(), desk);
    if (ticket.paid() != ticket.price()) {
      observer.discounted(ticket.product(), -ticket.seats() * (ticket.price() - ticket.paid()));
    }
  }

  Outcome close() {
    boarding.board();
    var loads = new FinalLoads(supply, desk, riders.byResource(), boarding.absent());
    observer.departed(loads);
    return loads.outcome(revenue - boarding.refunds(), boarding, splitJourneys);
  }
}
