package farebox.server.line.ledger;

import java.time.Instant;

/**
 * A row of a line's log of offers.
 *
 * @param price of one seat, or {@link farebox.engine.history.Offers#CLOSED}
 */
public record Offer(String product, Instant seenAt, double price) {}
