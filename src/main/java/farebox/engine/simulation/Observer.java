package farebox.engine.simulation;

import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;

/** Watches one replication. It may ask the desk for prices, which changes nothing. */
public interface Observer {

  Observer NONE = new Observer() {};

  /** The days left at which it next wants to {@link #look}, or {@link Control#NEVER}. */
  default double nextLook() {
    return Control.NEVER;
  }

  default void look(SalesDesk desk) {}

  /** A party is about to choose. */
  default void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {}

  /** Seats were sold, each at this posted price. The desk has booked the whole party already. */
  default void sold(int product, int seats, double price, SalesDesk desk) {}

  /** The seats last sold were paid this much less than their price; negative if they came back. */
  default void discounted(int product, double amount) {}

  /** Seats that were sold at this price came back. */
  default void returned(int product, int seats, double price, SalesDesk desk) {}

  default void departed(FinalLoads loads) {}
}
