/**
 * Departures on sale. The packages below this one book, price, solve, override and show them.
 *
 * <p><b>Terms.</b> An <i>entry</i> is a booking or a cancellation, numbered from 1 in its
 * departure. A departure either <i>stands alone</i> or is one date of a line. A <i>solve</i> gives
 * a price table. A <i>routine</i> solve, at a checkpoint or to refresh the table, keeps the
 * expected sales.
 *
 * <p><b>Method.</b> Every change locks the {@link Departure}'s row, so seats are counted in one
 * place. A solve holds the lock only to start and to end. {@link SolveSchedule} stores when the
 * next solve is due, and {@link Plans} asks for one when sales stray from the plan or have used up
 * its table. Offers are looked up in the stored table, so every process gives the same ones.
 *
 * <p><b>Not supported:</b> changing the network of a stand-alone departure that is on sale.
 */
@NullMarked
package farebox.server.departure;

import org.jspecify.annotations.NullMarked;
