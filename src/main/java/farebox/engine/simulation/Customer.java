package farebox.engine.simulation;

/** The party at the desk. One instance is filled again for each, so that none is allocated. */
public final class Customer {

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

  Customer() {}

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

  /** Uniform from 0 to 1: whether and when the booking is cancelled. */
  double cancellationDraw() {
    return (afterSaleBits & 0xFFFF_FFFFL) * 0x1p-32;
  }
}
