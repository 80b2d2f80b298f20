/**
 * Reads a company-wide sales export, with optional offers and events, in two steps.
 *
 * <ol>
 *   <li>{@link farebox.format.sales.ExportReader} streams each file, and hands over a row at a time
 *       with its item. It judges no row by another, so a ledger can take the rows as well.
 *   <li>{@link farebox.format.sales.SalesCollector} cuts the rows at the time of knowing, drops
 *       those that were sent again, joins a party's rows and turns refunds into cancellations.
 * </ol>
 *
 * <p>A cell that cannot be read refuses the file. A row that can be read but not used, such as one
 * of another line, is counted by cause in {@link farebox.format.sales.RowNotes}.
 *
 * <p>The legs of a connection that are exported as separate rows count as separate journeys.
 */
@NullMarked
package farebox.format.sales;

import org.jspecify.annotations.NullMarked;
