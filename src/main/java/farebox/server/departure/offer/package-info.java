/**
 * Prices on sale. Each process keeps its own copy of a departure's control, and brings it up to
 * date from the database.
 */
@NullMarked
package farebox.server.departure.offer;

import org.jspecify.annotations.NullMarked;
