package farebox.engine.model;

/**
 * A share of the bookings is cancelled, at any time between booking and departure, for a refund
 * less a fee a seat.
 */
public record Cancellations(double share, double fee) {

  public static final Cancellations NONE = new Cancellations(0, 0);
}
