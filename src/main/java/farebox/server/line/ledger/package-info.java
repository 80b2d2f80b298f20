/**
 * What a line has sold and offered. The sales are the bookings of its departures.
 *
 * <p><b>Method.</b> The ledger keeps an export's rows as they came, refunds included, and {@link
 * farebox.format.sales.SalesCollector} makes sense of them as it does of a file. So the server and
 * the command line learn from the same history. An upload never changes a row. It adds the new
 * version and marks the old one as replaced, and to undo it is to reverse those two steps.
 *
 * <p>An upload's transaction may take minutes, so it locks its departures only at the end, to count
 * their seats again.
 */
@NullMarked
package farebox.server.line.ledger;

import org.jspecify.annotations.NullMarked;
