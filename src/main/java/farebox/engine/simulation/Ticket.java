package farebox.engine.simulation;

/**
 * Seats that were bought together, each at one price.
 *
 * @param price as posted
 * @param paid for each seat, after any discount
 * @param rideDraw settles which train an unreserved ticket rides
 */
record Ticket(int product, int seats, double price, double paid, double rideDraw) {}
