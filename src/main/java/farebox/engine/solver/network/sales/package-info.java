/** What a list of prices is expected to sell, worked out fast. */
@NullMarked
package farebox.engine.solver.network.sales;

import org.jspecify.annotations.NullMarked;
