package farebox.engine.simulation;

import farebox.engine.demand.Quotes;
import farebox.engine.sales.SalesDesk;
import org.jspecify.annotations.Nullable;

/** The party at the desk. One instance is filled again for each, so that none is allocated. */
public final class Customer {

  private static final long MIXER = 0xBF58_476D_1CE4_E5B9L;

  int period;
  double daysLeft;
  int segment;
  int party;

  /** Uniform from 0 to 1. It settles what the party would pay or choose; low is keen. */
  double taste;

  /**
   * Random bits for what happens after a sale. They are drawn whether or not the party buys, so
   * that all policies meet the same customers.
   */
  long afterSaleBits;

  /** The prices as the party sees them if it would split a ticket; otherwise null. */
  @Nullable SplitQuotes splitQuotes;

  Customer() {}

  /** The prices that the party chooses by at this desk. */
  public Quotes quotesAt(SalesDesk desk) {
    return splitQuotes == null ? desk : splitQuotes;
  }

  public int segment() {
    return segment;
  }

  public int party() {
    return party;
  }

  public int period() {
    return period;
  }

  public double taste() {
    return taste;
  }

  /** Uniform from 0 to 1: which train an unreserved ticket rides. */
  double rideDraw() {
    return (afterSaleBits >>> 32) * 0x1p-32;
  }

  /** Uniform from 0 to 1: whether and when the booking is cancelled, or else goes unused. */
  double cancellationDraw() {
    return (afterSaleBits & 0xFFFF_FFFFL) * 0x1p-32;
  }

  /**
   * Uniform from 0 to 1: whether the party would split a ticket. Mixing frees it of the other
   * draws.
   */
  double splitDraw() {
    return ((afterSaleBits * MIXER) >>> 32) * 0x1p-32;
  }
}
