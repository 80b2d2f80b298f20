package farebox.engine.model;

/**
 * Ticket holders who do not turn up, and what it costs if more turn up than there are seats.
 *
 * @param refund the share of what they paid that they get back
 * @param deniedCost the cost, beyond the refund of the ticket, of leaving behind one who does turn
 *     up
 */
public record NoShows(double share, double refund, double deniedCost) {

  public static final NoShows NONE = new NoShows(0, 0, 0);
}
