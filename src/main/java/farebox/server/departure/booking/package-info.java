/** What the reservation system sold and took back. */
@NullMarked
package farebox.server.departure.booking;

import org.jspecify.annotations.NullMarked;
