package farebox.engine.simulation;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The money and the tickets of one replication, with the tickets that are going to come back. */
final class Ledger {

  /** Seats that come back at a time. The number keeps returns at one time in the order of sale. */
  private record Return(
      double daysLeft,
      long number,
      int product,
      int seats,
      double price,
      double fee,
      double rideDraw) {}

  private final Supply supply;
  private final SalesDesk desk;
  private final Observer observer;

  private final Riders riders;

  private final PriorityQueue<Return> returns =
      new PriorityQueue<>(
          Comparator.comparingDouble(Return::daysLeft)
              .reversed()
              .thenComparingLong(Return::number));
  private long returnCount;
  private double revenue;

  Ledger(Supply supply, SalesDesk desk, Observer observer) {
    this.supply = supply;
    this.desk = desk;
    this.observer = observer;
    this.riders = new Riders(supply);
  }

  /** Enters seats that the desk has sold. */
  void enter(int product, int seats, double price, double rideDraw) {
    revenue += seats * price;
    riders.board(product, seats, rideDraw);
    observer.sold(product, seats, price, desk);
  }

  void expectReturn(
      double daysLeft, int product, int seats, double price, double fee, double rideDraw) {
    returns.add(new Return(daysLeft, returnCount++, product, seats, price, fee, rideDraw));
  }

  /** The days left when the next tickets come back, or {@link Control#NEVER}. */
  double nextReturn() {
    Return next = returns.peek();
    return next == null ? Control.NEVER : next.daysLeft();
  }

  void takeNextReturn() {
    Return back = returns.remove();
    desk.takeBack(back.product(), back.seats());
    revenue -= back.seats() * Math.max(0, back.price() - back.fee());
    riders.board(back.product(), -back.seats(), back.rideDraw());
    observer.returned(back.product(), back.seats(), back.price(), desk);
  }

  Outcome close() {
    var loads = new FinalLoads(supply, desk, riders.byResource());
    observer.departed(loads);
    return loads.outcome(revenue);
  }
}
