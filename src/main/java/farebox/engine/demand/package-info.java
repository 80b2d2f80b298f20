/** How customers answer prices, on primitive arrays. */
@NullMarked
package farebox.engine.demand;

import org.jspecify.annotations.NullMarked;
