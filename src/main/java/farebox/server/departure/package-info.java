/**
 * A departure on sale: its row, its rules, its plan, and when it is next to be solved. The packages
 * below it book, price, solve, override and show it.
 */
@NullMarked
package farebox.server.departure;

import org.jspecify.annotations.NullMarked;
