/**
 * Departures on sale. The packages below this one book, price, solve, override and show them.
 *
 * <p><b>Terms.</b> An <i>entry</i> is a booking or a cancellation, numbered from 1 in its
 * departure. A <i>full solve</i> runs the policy from the current sales. A <i>review</i> lets the
 * plan's control adjust itself at one of the policy's checkpoints.
 *
 * <p><b>Method.</b> Every change locks the {@link Departure}'s row, so seats are counted in one
 * place. A solve holds the lock only to start and to end. {@link SolveSchedule} stores when the
 * next solve is due, and {@link Plans} asks for one when sales stray from the plan. A plan is code,
 * so {@link ActivePlan} stores its input instead: each process solves that again and replays the
 * later entries and reviews, which gives the same prices everywhere.
 *
 * <p><b>Not supported:</b> overbooking, and changing the network of a departure that is on sale.
 */
@NullMarked
package farebox.server.departure;

import org.jspecify.annotations.NullMarked;
