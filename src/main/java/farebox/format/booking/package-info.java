/** Bookings as a reservation system reports them: one as JSON, or many as a table. */
@NullMarked
package farebox.format.booking;

import org.jspecify.annotations.NullMarked;
