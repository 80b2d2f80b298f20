/**
 * Prices on sale: the stored table of a departure's last published solve, looked up by the time and
 * the seats left, under the analyst's rules.
 */
@NullMarked
package farebox.server.departure.offer;

import org.jspecify.annotations.NullMarked;
